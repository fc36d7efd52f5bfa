package org.nmpcgraph.calibration.leastsquares;

import org.nmpcgraph.model.Errors;

/**
 * The residual beyond which the loss grows only linearly. Gross errors come singly. A large residual that lasts, such
 * as a drought that the model misses, is what a forecast is judged on, so the limit stays above those.
 */
final class HuberLimit {
    /** Four in five normal errors lie within 1.28 standard deviations, so this is three of them. */
    private static final double TIMES_FOUR_IN_FIVE = 2.34;

    private static final int WINDOW = 5;
    private static final double LASTING_SHARE = 0.98;
    private static final double TIMES_LASTING = 1.5;

    private HuberLimit() {}

    static double of(double[] residuals) {
        double[] present = Errors.present(residuals);
        double limit = Math.max(TIMES_FOUR_IN_FIVE * Errors.quantile(present, 0.8), Objective.LEAST_NOISE);
        if (present.length <= WINDOW) {
            return Double.POSITIVE_INFINITY;
        }
        double[] medians = new double[present.length - WINDOW + 1];
        for (int first = 0; first < medians.length; first++) {
            medians[first] = medianOfFive(present, first);
        }
        return Math.max(limit, TIMES_LASTING * Errors.quantile(medians, LASTING_SHARE));
    }

    /** Neither the least nor the greatest of the first four can be the median. */
    private static double medianOfFive(double[] values, int first) {
        double lower =
                Math.max(Math.min(values[first], values[first + 1]), Math.min(values[first + 2], values[first + 3]));
        double upper =
                Math.min(Math.max(values[first], values[first + 1]), Math.max(values[first + 2], values[first + 3]));
        return Math.max(Math.min(lower, upper), Math.min(Math.max(lower, upper), values[first + 4]));
    }
}
