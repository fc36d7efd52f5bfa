package org.nmpcgraph.improvement;

import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Sign;

/**
 * One way in which a driver shows in an output.
 *
 * @param sign the way that it goes for the most part
 * @param turns whether it has a valley or a peak
 */
record Response(Delay delay, Sign sign, boolean turns, boolean bends) {}
