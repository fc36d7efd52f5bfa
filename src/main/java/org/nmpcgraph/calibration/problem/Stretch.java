package org.nmpcgraph.calibration.problem;

import java.util.List;
import java.util.stream.IntStream;

/** The rows from {@code from} up to but not including {@code to}. */
public record Stretch(int from, int to) {
    /** Whatever is judged by forecasts forecasts this share of the measured rows, the latest. */
    private static final double HELD_BACK_SHARE = 0.4;

    /** Splits the held-back end of some measured rows evenly, the earliest stretch first. Few rows give fewer. */
    public static List<Stretch> heldBackOf(int[] rows, int count) {
        int rest = Math.max(0, Math.min((int) (HELD_BACK_SHARE * rows.length), rows.length - 2));
        int stretches = Math.min(count, rest);
        int first = rows.length - rest;
        return IntStream.range(0, stretches)
                .mapToObj(index -> new Stretch(
                        rows[first + (int) ((long) rest * index / stretches)],
                        rows[first + (int) ((long) rest * (index + 1) / stretches) - 1] + 1))
                .toList();
    }
}
