package org.nmpcgraph.series.read.time.notation;

import java.util.Optional;
import java.util.regex.Pattern;
import org.nmpcgraph.series.read.cells.CellKind;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.series.spelling.WrittenClock;

/** One column in which each day's first row has the date, and the others only a time of day. */
final class DateOnceADay implements TimeNotation {
    private static final Pattern CLOCK_AT_END = Pattern.compile("[ T]\\d\\d?:\\d\\d.*");

    @Override
    public Optional<Rewriting> rewrite(TextColumn column, ReadOptions options) {
        if (CellKind.of(column.text(0)) != CellKind.DATE || !column.mostly(DateOnceADay::isClock)) {
            return Optional.empty();
        }
        TextColumn days = column.rewritten(
                        cell -> isClock(cell) ? "" : CLOCK_AT_END.matcher(cell).replaceFirst(""))
                .carriedDown();
        return Rewriting.of(
                column.withTexts(
                        row -> isClock(column.text(row)) ? days.text(row) + " " + column.text(row) : column.text(row)),
                "A time of day with no date belongs to the date above it.");
    }

    private static boolean isClock(String cell) {
        return WrittenClock.parse(cell) != null;
    }
}
