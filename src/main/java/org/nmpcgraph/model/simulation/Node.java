package org.nmpcgraph.model.simulation;

import org.nmpcgraph.graph.Range;

/**
 * A node before scheduling.
 *
 * @param owner the component that it belongs to
 * @param slot the index of its signal, function or state
 * @param weights one for each input; unused by a function
 * @param takesDisturbances whether the owner's disturbances, if it is measured, add to the constant
 */
record Node(
        String owner,
        Operation operation,
        int slot,
        int[] inputs,
        double[] weights,
        double constant,
        Range range,
        boolean takesDisturbances) {
    Node(String owner, Operation operation, int slot, int[] inputs, double[] weights, double constant, Range range) {
        this(owner, operation, slot, inputs, weights, constant, range, false);
    }

    Node disturbed() {
        return new Node(owner, operation, slot, inputs, weights, constant, range, true);
    }
}
