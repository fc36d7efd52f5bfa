package org.nmpcgraph.graph;

/** The values that a parameter may take. An open end is infinite. A half-drawn graph may hold an empty range. */
public record Range(double min, double max) {
    public static final Range UNBOUNDED = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public boolean isEmpty() {
        return min >= max;
    }

    public Range intersect(Range other) {
        double lower = Math.max(min, other.min);
        double upper = Math.min(max, other.max);
        return new Range(lower, upper);
    }

    public double clamp(double value) {
        return Math.max(min, Math.min(max, value));
    }
}
