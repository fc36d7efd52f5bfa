package org.nmpcgraph.picture;

/** Where many rows share a pixel, a line through their lowest and their highest value loses no peak. */
public final class Extremes {
    private Extremes() {}

    /** The rows of those two values from {@code from} up to {@code to}, in order; fewer if there are no two. */
    public static int[] among(double[] values, int from, int to) {
        int lowest = -1;
        int highest = -1;
        for (int row = from; row < to; row++) {
            if (Double.isFinite(values[row])) {
                lowest = lowest < 0 || values[row] < values[lowest] ? row : lowest;
                highest = highest < 0 || values[row] > values[highest] ? row : highest;
            }
        }
        if (lowest == highest) {
            return lowest < 0 ? new int[0] : new int[] {lowest};
        }
        return new int[] {Math.min(lowest, highest), Math.max(lowest, highest)};
    }
}
