package org.nmpcgraph.calibration;

import java.util.Arrays;
import java.util.List;
import org.nmpcgraph.model.Errors;

/**
 * One pooled forecast of rows of the history, in standard scores.
 *
 * @param values for each output and row after the origin; NaN where every member failed
 * @param isLong whether it runs far ahead. The others only sample the first rows.
 */
public record Hindcast(int origin, double[][] values, boolean isLong) {
    /** A run that fails is as wrong as this, in standard deviations, and no error counts for more. */
    static final double WORST_ERROR = 10;

    public int rows() {
        return values[0].length;
    }

    /** One for each row after the origin; NaN where nothing was measured. */
    public double[] errorsIn(FitProblem problem, int output) {
        double[] errors = new double[rows()];
        Arrays.setAll(errors, ahead -> errorOf(problem.measured()[output][origin + 1 + ahead], values[output][ahead]));
        return errors;
    }

    /** The forecast of the same rows by which each output stays at its last measurement. */
    Hindcast unchangedIn(FitProblem problem) {
        double[][] held = new double[values.length][rows()];
        for (int output = 0; output < held.length; output++) {
            Arrays.fill(
                    held[output],
                    Errors.last(problem.measured()[output], origin).orElse(0));
        }
        return new Hindcast(origin, held, isLong);
    }

    /** The root mean square error of those that run far; NaN if there are none. */
    static double errorOf(List<Hindcast> hindcasts, FitProblem problem, int output) {
        return Errors.rootMeanSquare(hindcasts.stream()
                .filter(Hindcast::isLong)
                .flatMapToDouble(hindcast -> Arrays.stream(hindcast.errorsIn(problem, output)))
                .toArray());
    }

    private static double errorOf(double measured, double value) {
        return Double.isNaN(value) && !Double.isNaN(measured)
                ? WORST_ERROR
                : Math.max(-WORST_ERROR, Math.min(WORST_ERROR, measured - value));
    }
}
