package org.nmpcgraph.calibration.paper;

import java.util.Arrays;
import java.util.List;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.model.statistics.Errors;

/** The rate of change that a differential coupling reads. */
record Differentiation(int level, int output) implements Element {
    @Override
    public int[] inputs() {
        return new int[] {level};
    }

    /**
     * Integrates the wanted rate. That leaves a constant open, which is settled as section IV.C settles every
     * ambiguity: the result is the one nearest to the memorised input.
     */
    @Override
    public double[] backward(int input, double[] wanted, Memory memory, List<MonotoneFunction> functions) {
        double[] deviations = Errors.between(wanted, memory.net()[output]);
        Arrays.setAll(deviations, row -> Double.isNaN(deviations[row]) ? 0 : deviations[row]);
        double[] times = memory.times();
        double[] integral = new double[wanted.length];
        for (int row = 1; row < integral.length; row++) {
            integral[row] =
                    integral[row - 1] + (times[row] - times[row - 1]) * (deviations[row - 1] + deviations[row]) / 2;
        }
        double mean = Arrays.stream(integral).average().orElse(0);
        double[] memorised = memory.value()[level];
        Arrays.setAll(integral, row -> Double.isNaN(wanted[row]) ? Double.NaN : memorised[row] + integral[row] - mean);
        return integral;
    }
}
