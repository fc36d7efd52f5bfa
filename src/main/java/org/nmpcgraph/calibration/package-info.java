/** Learns a graph's functions from history: problem, options and listener in, model out. */
@NullMarked
package org.nmpcgraph.calibration;

import org.jspecify.annotations.NullMarked;
