package org.nmpcgraph.model.statistics;

/**
 * The one way in which a value is doubted. Noise is normal up to a limit, and has tails like Student's beyond it, so a
 * wrong entry costs only the logarithm of its size. No value is ever left out: one that recurs can still be learned.
 */
public final class HeavyTails {
    /** In standard deviations. Normal noise passes it in one row of 16,000. */
    public static final double LIMIT = 4;

    private HeavyTails() {}

    /** What stands in for an error's square. */
    public static double loss(double error, double deviation) {
        double limit = LIMIT * deviation;
        return Math.abs(error) <= limit ? error * error : limit * limit * (1 + 2 * Math.log(Math.abs(error) / limit));
    }

    /** The slope of the loss by the square: the error's say in a step of least squares. */
    public static double weight(double error, double deviation) {
        double limit = LIMIT * deviation;
        return Math.abs(error) <= limit ? 1 : limit * limit / (error * error);
    }

    /** The root mean square of the errors that are present, once they are {@link #cutDown}. */
    public static double deviationOf(double[] errors) {
        double[] present = Errors.present(errors);
        double deviation = Errors.rootMeanSquare(present);
        for (double before = Double.POSITIVE_INFINITY; deviation < 0.99 * before && deviation > 0; ) {
            before = deviation;
            double sum = 0;
            for (double error : present) {
                sum += Math.min(error * error, LIMIT * LIMIT * before * before);
            }
            deviation = Math.sqrt(sum / present.length);
        }
        return deviation;
    }

    /** The errors that are present, none beyond the limit. */
    public static double[] cutDown(double[] errors) {
        double limit = LIMIT * deviationOf(errors);
        return Vectors.map(Errors.present(errors), error -> Math.max(-limit, Math.min(limit, error)));
    }
}
