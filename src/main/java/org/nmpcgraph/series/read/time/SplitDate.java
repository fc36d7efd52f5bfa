package org.nmpcgraph.series.read.time;

import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.nmpcgraph.series.read.cells.CellKind;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.cells.TimeWord;
import org.nmpcgraph.series.read.cells.YearLabels;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.time.notation.Centuries;
import org.nmpcgraph.series.spelling.WrittenTime;

/** Puts together a date that is split over several columns, from its year to its finest part. */
final class SplitDate {
    private final TimeParts parts;
    private TimeSource time;

    private SplitDate(TimeSource year, TimeParts parts) {
        this.parts = parts;
        time = year;
    }

    /** Adds to a year whatever finer parts the table has, down to the time of day. */
    static TimeSource from(TextColumn year, TimeParts parts, ReadingLog log) {
        TextColumn written = year.carriedDown().rewritten(YearLabels::bare);
        boolean isShort = holdsShortYears(year);
        int[] full = isShort
                ? Centuries.placed(
                        written.cells()
                                .mapToInt(cell ->
                                        TimeParts.isWholeUpTo(cell, 99) ? Integer.parseInt(cell) : Centuries.NONE)
                                .toArray(),
                        log.options())
                : new int[0];
        TextColumn years = isShort
                ? written.withTexts(
                        row -> full[row] == Centuries.NONE ? written.text(row) : Integer.toString(full[row]))
                : written;
        SplitDate split = new SplitDate(new TimeSource(years, List.of(year)), parts);
        boolean days = split.addDayOfYear() || (split.addPartOfYear() && split.addDayOfMonth());
        if (split.time.parts().size() == 1) {
            return split.time;
        }
        if (isShort) {
            log.notice(Centuries.notice(full));
        }
        return days
                ? ClockColumns.added(split.time, parts, log)
                : split.time.withText(TimeSource.plain(split.time.text(), log));
    }

    /** Years that are counted from 1 have no century, so one of the cells must have two digits. */
    static boolean holdsShortYears(TextColumn column) {
        return TimeWord.YEAR.is(column.name())
                && column.always(cell -> TimeParts.isWholeUpTo(cell, 99))
                && column.text(0).length() == 2;
    }

    private boolean addDayOfYear() {
        boolean onlyDays = !parts.has(TimeWord.WEEK)
                && !parts.has(TimeWord.QUARTER)
                && time.text().hasRepeats();
        return !parts.has(TimeWord.MONTH)
                && add(
                        parts.named(time, TimeWord.DAY_OF_YEAR, 366)
                                .or(() -> parts.named(time, TimeWord.DAY, 366)
                                        .filter(day -> TimeParts.largest(day) > 31
                                                || (onlyDays && spelledOut().isEmpty())))
                                .or(() -> parts.next(time, 366).filter(day -> TimeParts.largest(day) > 53)),
                        (year, day) -> year + "-" + TimeParts.padded(day, 3));
    }

    private boolean addPartOfYear() {
        // Beside a week, a month is the coarser part, unless there is a day to go with it.
        boolean weekly = !parts.has(TimeWord.DAY)
                && parts.named(time, TimeWord.WEEK, 53)
                        .filter(week -> TimeParts.largest(week) > 6)
                        .isPresent();
        return (weekly && addWeek())
                || add(parts.named(time, TimeWord.MONTH, 12), (year, month) -> year + "-" + month)
                || add(spelledOut(), (year, period) -> year + " " + period)
                || add(
                        parts.named(time, TimeWord.QUARTER, 4)
                                .or(() -> parts.next(time, 4).filter(part -> TimeParts.largest(part) == 4)),
                        (year, quarter) -> year + "Q" + quarter)
                || addWeek()
                || add(parts.next(time, 12), (year, month) -> year + "-" + month);
    }

    private Optional<TextColumn> spelledOut() {
        return parts.unused(
                time,
                column -> column.mostly(
                        cell -> CellKind.of(cell) == CellKind.TEXT && WrittenTime.isDate("2020 " + cell)));
    }

    private boolean addWeek() {
        return add(parts.named(time, TimeWord.WEEK, 53), (year, week) -> year + "W" + week);
    }

    private boolean addDayOfMonth() {
        Optional<TextColumn> day = parts.named(time, TimeWord.DAY, 31).or(() -> parts.next(time, 31));
        if (day.isPresent()) {
            TextColumn month = time.parts().get(1);
            TextColumn months = time.text();
            time = time.withText(months.withTexts(row -> month.text(row).isEmpty() ? "" : months.text(row))
                    .carriedDown());
        }
        return add(day, (month, number) -> month + "-" + TimeParts.padded(number, 1));
    }

    private boolean add(Optional<TextColumn> found, BinaryOperator<String> joined) {
        found.ifPresent(part -> time = time.refined(part, part, joined));
        return found.isPresent();
    }
}
