package org.nmpcgraph.function;

import java.util.Arrays;

/** The link between a quantity in the user's unit and its standard score. The spread is positive. */
public record Scale(double center, double spread) {
    public static final Scale IDENTITY = new Scale(0, 1);

    /** The mean and standard deviation of the values that are not NaN. Constant values get their size as spread. */
    public static Scale of(double[] values) {
        double[] present = Arrays.stream(values).filter(Double::isFinite).toArray();
        double mean = Arrays.stream(present).average().orElse(0);
        double variance = Arrays.stream(present)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElse(0);
        double deviation = Math.sqrt(variance);
        if (deviation > 1e-14 * Math.abs(mean)) {
            return new Scale(mean, deviation);
        }
        return new Scale(mean, mean == 0 ? 1 : Math.abs(mean));
    }

    public double toStandard(double value) {
        return (value - center) / spread;
    }

    public double toUser(double score) {
        return center + spread * score;
    }
}
