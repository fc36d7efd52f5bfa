package org.nmpcgraph.series.read.time;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.nmpcgraph.series.read.cells.CellKind;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.cells.TimeWord;
import org.nmpcgraph.series.read.cells.YearLabels;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.time.notation.TimeNotation;
import org.nmpcgraph.series.spelling.WrittenTime;

/**
 * Where a table keeps its times.
 *
 * @param text each row's time in one piece
 * @param parts the file's columns that it comes from and uses up
 * @param standInYear the year that the dates begin in only because the file names none
 */
public record TimeSource(TextColumn text, List<TextColumn> parts, OptionalInt standInYear) {
    TimeSource(TextColumn text, List<TextColumn> parts) {
        this(text, parts, OptionalInt.empty());
    }

    /** One column, in whatever notation it is written. */
    public static TimeSource of(TextColumn column, ReadingLog log) {
        return new TimeSource(plain(column, log), List.of(column));
    }

    static TextColumn plain(TextColumn column, ReadingLog log) {
        Optional<TimeNotation.Rewriting> rewriting = TimeNotation.rewriteByAll(column, log.options());
        rewriting.ifPresent(found -> found.notices().forEach(log::notice));
        return rewriting
                .map(TimeNotation.Rewriting::column)
                .orElseGet(() -> column.mostly(YearLabels::isYear) ? column.rewritten(YearLabels::bare) : column);
    }

    /** Whether the cells spell dates, be it as packed digits. */
    static boolean spellsDates(TextColumn column) {
        return column.mostly(text -> CellKind.of(text) == CellKind.DATE)
                || column.always(WrittenTime::isDate)
                || (TimeWord.DATE.isIn(column.name())
                        && column.mostly(text -> text.length() == 8 && WrittenTime.isDate(text)));
    }

    /** The time with a finer part from one more column. */
    TimeSource refined(TextColumn part, TextColumn cells, BinaryOperator<String> joined) {
        TextColumn finer = text.withTexts(row -> joined.apply(text.text(row), cells.text(row)));
        return new TimeSource(
                finer.withName("time"),
                Stream.concat(parts.stream(), Stream.of(part)).toList(),
                standInYear);
    }

    public TimeSource withText(TextColumn newText) {
        return new TimeSource(newText, parts, standInYear);
    }
}
