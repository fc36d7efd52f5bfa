package org.nmpcgraph.improvement;

import java.util.List;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;

/**
 * One way in which a driver shows in an output.
 *
 * @param signs one, or both where the effect turns round
 */
record Response(Parameter driver, Delay delay, List<Sign> signs, boolean bends) {}
