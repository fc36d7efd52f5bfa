package org.nmpcgraph.model.structure;

import java.util.List;
import org.nmpcgraph.graph.Operator;

/**
 * One state that builds up: an integrative coupling, or a sum of integrals that nothing else reads.
 *
 * @param flows the integrative couplings that make up its rate, with the sign each has in the sum
 */
public record Stock(String id, List<Operator.Input> flows) {}
