/** Calibrating in the background, and the Calibration tab. */
@NullMarked
package org.nmpcgraph.ui.calibration;

import org.jspecify.annotations.NullMarked;
