/** The user's say over a calibration: options, threads, progress and stopping. */
@NullMarked
package org.nmpcgraph.calibration.control;

import org.jspecify.annotations.NullMarked;
