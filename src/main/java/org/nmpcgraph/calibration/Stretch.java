package org.nmpcgraph.calibration;

import java.util.List;
import java.util.stream.IntStream;

/** The rows from {@code from} up to but not including {@code to}. */
public record Stretch(int from, int to) {
    /**
     * Splits the end of the history into stretches with equally many measured rows, the earliest first. A short
     * history has fewer.
     *
     * @param share of the measured rows, for all stretches together
     */
    public static List<Stretch> atEndOf(FitProblem problem, double share, int count) {
        int[] rows = problem.measuredRows();
        int rest = Math.min((int) Math.round(share * rows.length), rows.length - 2);
        int stretches = Math.min(count, rest);
        int first = rows.length - rest;
        return IntStream.range(0, stretches)
                .mapToObj(index -> new Stretch(
                        rows[first + rest * index / stretches], rows[first + rest * (index + 1) / stretches - 1] + 1))
                .toList();
    }
}
