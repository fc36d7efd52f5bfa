package org.nmpcgraph.files.xmile;

import java.util.function.DoubleBinaryOperator;
import org.nmpcgraph.files.equations.Callee;
import org.nmpcgraph.files.equations.Formula;

/** XMILE's continuous graphical function: straight between its points, and level beyond them. */
record Lookup(String name, double[] inputs, double[] outputs) implements Callee {
    Formula at(Formula input) {
        return Formula.call(this, input);
    }

    /** It searches from where it last read, since a simulation moves in small steps. */
    @Override
    public DoubleBinaryOperator evaluator() {
        int last = inputs.length - 1;
        int[] cursor = {0};
        return (input, unused) -> {
            if (input <= inputs[0] || input >= inputs[last]) {
                return outputs[input <= inputs[0] ? 0 : last];
            }
            int point = cursor[0];
            while (input < inputs[point]) {
                point--;
            }
            while (input > inputs[point + 1]) {
                point++;
            }
            cursor[0] = point;
            double share = (input - inputs[point]) / (inputs[point + 1] - inputs[point]);
            return outputs[point] + share * (outputs[point + 1] - outputs[point]);
        };
    }
}
