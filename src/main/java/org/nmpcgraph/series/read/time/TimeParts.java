package org.nmpcgraph.series.read.time;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.cells.TimeWord;

/**
 * The columns among which the parts of a split time are sought.
 *
 * @param byPosition whether a column may be taken for the next part whatever its header says
 */
record TimeParts(List<TextColumn> columns, boolean byPosition) {
    private static final int MOST_DIGITS = 9;

    /** The first column that passes the test and is not yet a part of the time. */
    Optional<TextColumn> unused(TimeSource time, Predicate<TextColumn> test) {
        return columns.stream()
                .filter(column -> !time.parts().contains(column))
                .filter(test)
                .findFirst();
    }

    Optional<TextColumn> named(TimeSource time, TimeWord word, int most) {
        return unused(time, column -> word.is(column.name()) && column.mostly(cell -> isWholeUpTo(cell, most)));
    }

    /** With no header to go by, the next column is a finer part if the time so far does not tell the rows apart. */
    Optional<TextColumn> next(TimeSource time, int most) {
        return columns.stream()
                .skip(columns.indexOf(time.parts().get(time.parts().size() - 1)) + 1L)
                .limit(1)
                .filter(column -> !time.parts().contains(column))
                .filter(column -> byPosition || (!column.named() && time.text().hasRepeats()))
                .filter(column -> column.always(cell -> isWholeUpTo(cell, most)))
                .findFirst();
    }

    boolean has(TimeWord word) {
        return columns.stream().anyMatch(column -> word.is(column.name()));
    }

    static int largest(TextColumn column) {
        return column.cells()
                .filter(cell -> isWholeUpTo(cell, Integer.MAX_VALUE))
                .mapToInt(Integer::parseInt)
                .max()
                .orElse(0);
    }

    static boolean isWholeUpTo(String cell, int most) {
        boolean digits = !cell.isEmpty() && cell.length() <= MOST_DIGITS;
        for (int at = 0; digits && at < cell.length(); at++) {
            digits = cell.charAt(at) >= '0' && cell.charAt(at) <= '9';
        }
        return digits && Integer.parseInt(cell) <= most;
    }

    /** An empty part must spoil the time, and not count as zero. */
    static String padded(String digits, int length) {
        return digits.isEmpty() ? "?" : "0".repeat(Math.max(0, length - digits.length())) + digits;
    }
}
