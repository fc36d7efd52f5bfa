package org.nmpcgraph.model.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The rows from {@code from} up to but not including {@code to}. */
public record Stretch(int from, int to) {
    /** Whatever is judged by forecasts forecasts this share of the measured rows, the latest. */
    private static final double HELD_BACK_SHARE = 0.4;

    /** Its part of some values, one a row. */
    public double[] of(double[] values) {
        return Arrays.copyOfRange(values, from, to);
    }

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

    /** A copy of some values, one a row, with NaN in these stretches. */
    public static double[] blanked(double[] values, List<Stretch> stretches) {
        double[] rest = values.clone();
        stretches.forEach(own -> Arrays.fill(rest, own.from, own.to, Double.NaN));
        return rest;
    }
}
