package org.nmpcgraph.picture.chart;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nmpcgraph.picture.Extremes;

/** Picks the rows worth drawing, so that a chart costs as much as its pixels and not as its data. */
final class Thinning {
    private Thinning() {}

    /**
     * The rows from {@code from} up to {@code to} that have a value, in order. Where they crowd, each of so many
     * slices of time keeps its lowest and its highest, so no peak is lost; the first and the last row always stay.
     */
    static int[] extremes(double[] times, double[] values, int from, int to, int slices) {
        IntStream.Builder kept = IntStream.builder();
        double width = from < to ? (times[to - 1] - times[from]) / slices : 0;
        int row = from;
        while (row < to) {
            boolean end = row == from || row == to - 1 || to - from <= 2 * slices;
            int next = end ? row + 1 : Math.min(to - 1, Math.max(row + 1, firstAtOrAfter(times, times[row] + width)));
            for (int extreme : Extremes.among(values, row, next)) {
                kept.add(extreme);
            }
            row = next;
        }
        return kept.build().toArray();
    }

    static double[] pick(double[] values, int[] rows) {
        return IntStream.of(rows).mapToDouble(row -> values[row]).toArray();
    }

    static int firstAtOrAfter(double[] times, double time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found : -found - 1;
    }
}
