/** Fits functions, patterns and noise to one problem. */
@NullMarked
package org.nmpcgraph.calibration.fitting;

import org.jspecify.annotations.NullMarked;
