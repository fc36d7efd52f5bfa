package org.nmpcgraph.series;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmpcgraph.graph.Between;

/** Tells from a driver's values when a straight line between its rows is likely to be wrong. */
public final class BetweenHint {
    private static final int FEWEST_VALUES = 12;
    private static final double SHARE_UNCHANGED_IN_STEPS = 0.6;
    private static final double SHARE_OF_ZEROS_IN_TOTALS = 0.2;

    private BetweenHint() {}

    /** {@code HOLD} for steps, like a set-point; {@code PRECEDING} for totals, like rain; otherwise nothing. */
    public static Optional<Between> of(Column column) {
        double[] values = Arrays.stream(column.values())
                .filter(value -> !Double.isNaN(value))
                .toArray();
        long zeros = Arrays.stream(values).filter(value -> value == 0).count();
        if (values.length < FEWEST_VALUES || Arrays.stream(values).allMatch(value -> value == values[0])) {
            return Optional.empty();
        }
        // Dry spells repeat their zero too, so only other values show steps.
        long unchanged = IntStream.range(1, values.length)
                .filter(row -> values[row] != 0 && values[row] == values[row - 1])
                .count();
        if (unchanged >= SHARE_UNCHANGED_IN_STEPS * (values.length - zeros)) {
            return Optional.of(Between.HOLD);
        }
        boolean totals = zeros >= SHARE_OF_ZEROS_IN_TOTALS * values.length
                && Arrays.stream(values).allMatch(value -> value >= 0);
        return totals ? Optional.of(Between.PRECEDING) : Optional.empty();
    }
}
