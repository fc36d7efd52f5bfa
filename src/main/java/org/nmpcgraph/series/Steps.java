package org.nmpcgraph.series;

import java.util.Comparator;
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
