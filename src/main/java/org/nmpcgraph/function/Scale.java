package org.nmpcgraph.function;

/** The link between a quantity in the user's unit and its standard score. The spread is positive. */
public record Scale(double center, double spread) {
    public static final Scale IDENTITY = new Scale(0, 1);

    /** The mean and standard deviation of the values that are not NaN. Constant values get their size as spread. */
    public static Scale of(double[] values) {
        // Welford's update loses no digits to an offset.
        int count = 0;
        double mean = 0;
        double squares = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                double distance = value - mean;
                count++;
                mean += distance / count;
                squares += distance * (value - mean);
            }
        }
        double deviation = Math.sqrt(squares / Math.max(count, 1));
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
