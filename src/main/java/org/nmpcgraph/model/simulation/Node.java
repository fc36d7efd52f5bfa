package org.nmpcgraph.model.simulation;

import org.nmpcgraph.graph.Range;

/**
 * A node before scheduling.
 *
 * @param owner the component that it belongs to
 * @param slot the index of its signal, function or state
 * @param weights one for each input; unused by a function
 */
record Node(
        String owner, Operation operation, int slot, int[] inputs, double[] weights, double constant, Range range) {}
