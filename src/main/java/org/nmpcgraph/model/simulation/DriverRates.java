package org.nmpcgraph.model.simulation;

import java.util.Arrays;
import org.nmpcgraph.graph.Between;

/** A driver's rate of change at each row, for the differential couplings that read it. */
public final class DriverRates {
    private DriverRates() {}

    /**
     * A driver that moves steadily gets the slope of the parabola through three neighbouring rows, which is accurate
     * to second order. One that moves in steps has no slope, and gets its change since the previous row.
     */
    public static double[] of(double[] times, double[] values, Between between) {
        int rows = times.length;
        double[] rates = new double[rows];
        if (between == Between.LINEAR && rows > 2) {
            Arrays.setAll(rates, row -> parabolaSlope(times, values, Math.max(1, Math.min(row, rows - 2)), times[row]));
        } else if (rows > 1) {
            Arrays.setAll(rates, row -> slopeBefore(times, values, Math.max(1, row)));
        }
        return rates;
    }

    private static double slopeBefore(double[] times, double[] values, int row) {
        return (values[row] - values[row - 1]) / (times[row] - times[row - 1]);
    }

    private static double parabolaSlope(double[] times, double[] values, int middle, double time) {
        double before = slopeBefore(times, values, middle);
        double bend = (slopeBefore(times, values, middle + 1) - before) / (times[middle + 1] - times[middle - 1]);
        return before + bend * (2 * time - times[middle - 1] - times[middle]);
    }
}
