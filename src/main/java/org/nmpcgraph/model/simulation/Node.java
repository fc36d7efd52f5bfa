package org.nmpcgraph.model.simulation;

import java.util.Arrays;
import java.util.List;
import org.nmpcgraph.graph.Range;

/**
 * One quantity that a network computes. The arrays are never written to.
 *
 * @param owner the component that it belongs to
 * @param slot the index of its signal, function or state
 * @param weights one for each input; unused by a function
 * @param takesDisturbances whether the owner's disturbances, if it is measured, add to the constant
 */
public record Node(
        String owner,
        NodeRole role,
        Operation operation,
        int slot,
        int[] inputs,
        double[] weights,
        double constant,
        Range range,
        boolean takesDisturbances) {
    Node reading(int[] others) {
        return new Node(owner, role, operation, slot, others, weights, constant, range, takesDisturbances);
    }

    List<Integer> sources() {
        return Arrays.stream(inputs).boxed().toList();
    }

    boolean isStock() {
        return operation == Operation.INTEGRAL;
    }
}
