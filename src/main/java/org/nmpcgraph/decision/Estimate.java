package org.nmpcgraph.decision;

import java.util.function.DoubleUnaryOperator;
import org.nmpcgraph.forecast.odds.Paths;
import org.nmpcgraph.model.statistics.Errors;

/** A figure with its 90% range. */
public record Estimate(double value, double low, double high) {
    public static final Estimate ZERO = new Estimate(0, 0, 0);
    public static final Estimate UNKNOWN = new Estimate(Double.NaN, Double.NaN, Double.NaN);

    /** The range is read off equally likely outcomes. */
    public static Estimate among(double[] outcomes, double value) {
        return reaching(value, Errors.percentile(outcomes, Paths.TAIL), Errors.percentile(outcomes, 1 - Paths.TAIL));
    }

    /** A few extreme outcomes can pull a mean out of its range, which then reaches to it. */
    public static Estimate reaching(double value, double low, double high) {
        return new Estimate(value, Math.min(value, low), Math.max(value, high));
    }

    /** Through a function that only rises or only falls. */
    public Estimate map(DoubleUnaryOperator monotone) {
        double one = monotone.applyAsDouble(low);
        double other = monotone.applyAsDouble(high);
        return new Estimate(monotone.applyAsDouble(value), Math.min(one, other), Math.max(one, other));
    }

    public boolean holds(double figure) {
        return low <= figure && figure <= high;
    }
}
