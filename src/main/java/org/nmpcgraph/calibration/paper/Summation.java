package org.nmpcgraph.calibration.paper;

import java.util.Arrays;
import java.util.List;
import org.nmpcgraph.function.MonotoneFunction;

/**
 * A summator.
 *
 * @param weights each input's sign, times what turns its score into the output's
 */
record Summation(int[] inputs, double[] weights, double constant, int output) implements Element.Instant {
    @Override
    public double[] forward(Memory memory, List<MonotoneFunction> functions) {
        double[] sums = new double[memory.rows()];
        Arrays.fill(sums, constant);
        for (int input = 0; input < inputs.length; input++) {
            double[] values = memory.value()[inputs[input]];
            for (int row = 0; row < sums.length; row++) {
                sums[row] += weights[input] * values[row];
            }
        }
        return sums;
    }

    /** Equations (35) and (36): an equal share of the deviation, with the sign that the input has in the sum. */
    @Override
    public double[] backward(int input, double[] wanted, Memory memory, List<MonotoneFunction> functions) {
        double[] memorisedInput = memory.value()[inputs[input]];
        double[] memorisedOutput = memory.net()[output];
        double share = 1 / (inputs.length * weights[input]);
        double[] values = new double[wanted.length];
        Arrays.setAll(values, row -> memorisedInput[row] + share * (wanted[row] - memorisedOutput[row]));
        return values;
    }
}
