package org.nmpcgraph.series;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nmpcgraph.fault.InputException;

/** What both kinds of time axis need to know about the steps between rows. */
final class Steps {
    /** A record's rate may have changed over the years; a forecast continues the latest one. */
    private static final int RECENT_STEPS = 60;

    private static final int MAX_APPENDED = 10_000_000;

    private Steps() {}

    /** The row that ends a step of the usual recent length: the median, or the shorter of two. */
    static int usualStepEnd(int size, IntToDoubleFunction time) {
        if (size < 2) {
            throw new InputException("The data need at least two rows to show the step at which they continue.");
        }
        var ends = IntStream.range(Math.max(1, size - RECENT_STEPS), size)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> time.applyAsDouble(row) - time.applyAsDouble(row - 1)))
                .toList();
        return ends.get((ends.size() - 1) / 2);
    }

    /**
     * The rows of the output that is measured last, if another column's latest values lie between them. Otherwise all
     * rows, as the columns then share one calendar, even if at different rates.
     */
    static IntPredicate paceOf(List<double[]> outputs, List<Column> columns) {
        double[] latest =
                outputs.stream().max(Comparator.comparingInt(Steps::lastValue)).orElse(new double[0]);
        int last = lastValue(latest);
        int[] rows = IntStream.rangeClosed(0, last)
                .map(back -> last - back)
                .filter(row -> !Double.isNaN(latest[row]))
                .limit(RECENT_STEPS)
                .toArray();
        boolean staggered = rows.length > 2 && columns.stream().anyMatch(other -> liesBetween(other.values(), rows));
        return row -> !staggered || !Double.isNaN(latest[row]);
    }

    /** Whether the values come about as often as these rows, which run backwards, but never in one of them. */
    private static boolean liesBetween(double[] values, int[] rows) {
        long between = IntStream.range(rows[rows.length - 1], rows[0])
                .filter(row -> !Double.isNaN(values[row]))
                .count();
        return Arrays.stream(rows).allMatch(row -> Double.isNaN(values[row]))
                && 3 * between >= rows.length
                && between <= 3L * rows.length;
    }

    private static int lastValue(double[] values) {
        int row = values.length - 1;
        while (row >= 0 && Double.isNaN(values[row])) {
            row--;
        }
        return row;
    }

    /** The rows that pass the test, or all if these are too few to show a step. */
    static int[] pacingRows(int size, IntPredicate setsThePace) {
        int[] rows = IntStream.range(0, size).filter(setsThePace).toArray();
        return rows.length < 2 ? IntStream.range(0, size).toArray() : rows;
    }

    static void requireAppendable(int steps) {
        if (steps < 0 || steps > MAX_APPENDED) {
            throw new InputException("The number of steps must lie between 0 and 10,000,000, but is " + steps + ".");
        }
    }

    static void requireAscending(int size, IntPredicate followsPreviousRow) {
        for (int row = 1; row < size; row++) {
            if (!followsPreviousRow.test(row)) {
                throw new IllegalArgumentException("Times must ascend strictly, but row " + row + " does not");
            }
        }
    }

    /** Turns the result of a binary search into the last row at or before the time sought. */
    static int rowAtOrBefore(int searchResult, String typedTime, TimeAxis axis) {
        int row = searchResult >= 0 ? searchResult : -searchResult - 2;
        if (row < 0) {
            throw new InputException(typedTime + " lies before the data, which begin at " + axis.label(0) + ".");
        }
        return row;
    }
}
