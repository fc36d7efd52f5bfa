package org.nmpcgraph.calibration;

import java.util.ArrayList;
import java.util.List;

/** The rows from {@code from} up to but not including {@code to}. */
public record Stretch(int from, int to) {
    /** The first measurements are never held back, since they alone tell the starting state. */
    private static final double LEAD_IN = 0.04;

    /** Splits the history into at most so many stretches with equally many measured rows, the latest first. */
    public static List<Stretch> split(FitProblem problem, int count) {
        int[] rows = problem.measuredRows();
        int leadIn = Math.max(2, (int) (LEAD_IN * rows.length));
        int rest = rows.length - leadIn;
        int stretches = Math.min(count, rest);
        List<Stretch> split = new ArrayList<>();
        for (int index = stretches - 1; index >= 0; index--) {
            int first = leadIn + rest * index / stretches;
            int last = leadIn + rest * (index + 1) / stretches - 1;
            split.add(new Stretch(rows[first], rows[last] + 1));
        }
        return split;
    }
}
