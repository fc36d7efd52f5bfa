package org.nmpcgraph.calibration.paper;

import java.util.Arrays;
import java.util.List;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.model.statistics.Errors;

/** A stock: the integral of one rate, or of a signed sum of rates. */
record Integration(int[] inputs, double[] signs, int output) implements Element {
    /**
     * The wanted rate is the derivative of the wanted stock. It is taken as the memorised rate plus the derivative of
     * the deviation, so that the error of a difference quotient vanishes with the deviation. Several rates share it as
     * in (36).
     */
    @Override
    public double[] backward(int input, double[] wanted, Memory memory, List<MonotoneFunction> functions) {
        double[] slopes = slopes(memory.times(), Errors.between(wanted, memory.net()[output]));
        double[] rates = memory.value()[inputs[input]];
        Arrays.setAll(slopes, row -> rates[row] + signs[input] * slopes[row] / inputs.length);
        return slopes;
    }

    /** At each row, the slope between the nearest known values on either side; at the ends, on one side. */
    private static double[] slopes(double[] times, double[] values) {
        double[] slopes = new double[values.length];
        Arrays.fill(slopes, Double.NaN);
        int before = -1;
        int after = 0;
        for (int row = 0; row < values.length; row++) {
            while (after <= row || (after < values.length && Double.isNaN(values[after]))) {
                after++;
            }
            int from = before >= 0 ? before : row;
            int to = after < values.length ? after : row;
            if (from < to) {
                slopes[row] = (values[to] - values[from]) / (times[to] - times[from]);
            }
            before = Double.isNaN(values[row]) ? before : row;
        }
        return slopes;
    }
}
