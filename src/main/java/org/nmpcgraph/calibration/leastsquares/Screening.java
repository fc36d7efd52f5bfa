package org.nmpcgraph.calibration.leastsquares;

import org.nmpcgraph.model.Errors;

/**
 * Tells one output's gross errors from its noise and from the model's faults. Gross errors come singly. A large
 * residual that lasts, such as a drought that the model misses, is what a forecast is judged on, and keeps its weight.
 *
 * @param measured the measurements, with the gross errors blanked
 * @param huberLimit the residual beyond which the loss grows only linearly
 */
record Screening(double[] measured, double huberLimit) {
    /** Four in five normal errors lie within 1.28 standard deviations, so this is three of them. */
    private static final double TIMES_FOUR_IN_FIVE = 2.34;

    private static final int WINDOW = 5;
    private static final double LASTING_SHARE = 0.98;
    private static final double TIMES_LASTING = 1.5;

    /** A residual this many limits away from those around it is gross. */
    private static final double GROSS = 2.5;

    /** With fewer records than this, none can be told from the rest. */
    private static final int FEWEST_RECORDS = 20;

    static Screening of(double[] measured, double[] residuals) {
        double[] present = Errors.present(residuals);
        if (present.length < FEWEST_RECORDS) {
            return new Screening(measured, Double.POSITIVE_INFINITY);
        }
        double[] lasting = new double[present.length];
        for (int index = 0; index < lasting.length; index++) {
            lasting[index] = medianOfFive(present, Math.max(0, Math.min(index - WINDOW / 2, present.length - WINDOW)));
        }
        double noise = Math.max(TIMES_FOUR_IN_FIVE * Errors.quantile(present, 0.8), Objective.LEAST_NOISE);
        double limit = Math.max(noise, TIMES_LASTING * Errors.quantile(lasting, LASTING_SHARE));
        double[] screened = measured.clone();
        for (int row = 0, index = 0; row < screened.length; row++) {
            if (!Double.isNaN(residuals[row]) && Math.abs(residuals[row] - lasting[index++]) > GROSS * limit) {
                screened[row] = Double.NaN;
            }
        }
        return new Screening(screened, limit);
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
