package org.nmpcgraph.series.read.time;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.nmpcgraph.series.read.cells.CellKind;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.cells.TimeWord;
import org.nmpcgraph.series.read.cells.YearLabels;

/** Puts together a time that is split over several columns, from its coarsest part to its finest. */
final class SplitTime {
    private final List<TextColumn> columns;
    private final List<TextColumn> parts;
    private final boolean byPosition;
    private TextColumn text;

    private SplitTime(TimeSource start, List<TextColumn> columns, boolean byPosition) {
        this.columns = columns;
        this.byPosition = byPosition;
        parts = new ArrayList<>(start.parts());
        text = start.text();
    }

    /** Adds the time of day to a date, if the table has it apart. */
    static TimeSource fromDate(TimeSource date, List<TextColumn> columns) {
        SplitTime split = new SplitTime(date, columns, false);
        if (date.text().always(text -> !text.contains(":"))) {
            split.addTimeOfDay();
        }
        return split.result();
    }

    /**
     * Adds to a year whatever finer parts the table has.
     *
     * @param byPosition whether a column may be taken for the next part whatever its header says
     */
    static TimeSource fromYear(TextColumn year, List<TextColumn> columns, boolean byPosition) {
        SplitTime split = new SplitTime(new TimeSource(carriedDown(year), List.of(year)), columns, byPosition);
        if (split.addDayOfYear() || (split.addPartOfYear() && split.addDayOfMonth())) {
            split.addTimeOfDay();
        }
        return split.result();
    }

    private TimeSource result() {
        return new TimeSource(parts.size() > 1 ? text.withName("time") : text, List.copyOf(parts));
    }

    /** Printed tables give the year only on its first row. */
    private static TextColumn carriedDown(TextColumn year) {
        int[] givenAt = new int[year.size()];
        for (int row = 1; row < givenAt.length; row++) {
            givenAt[row] = year.text(row).isEmpty() ? givenAt[row - 1] : row;
        }
        return year.withTexts(row -> YearLabels.bare(year.text(givenAt[row])));
    }

    private boolean addDayOfYear() {
        boolean hasMonth = columns.stream().anyMatch(column -> TimeWord.MONTH.is(column.name()));
        return !hasMonth
                && add(
                        named(TimeWord.DAY_OF_YEAR, 366)
                                .or(() -> named(TimeWord.DAY, 366).filter(day -> largest(day) > 31)),
                        (year, day) -> year + "-" + padded(day, 3));
    }

    private boolean addPartOfYear() {
        Predicate<TextColumn> spelledOut =
                column -> column.mostly(cell -> CellKind.of(cell) == CellKind.TEXT && CellKind.isDate("2020 " + cell));
        return add(named(TimeWord.MONTH, 12), (year, month) -> year + "-" + month)
                || add(unused(spelledOut), (year, period) -> year + " " + period)
                || add(
                        named(TimeWord.QUARTER, 4).or(() -> next(4).filter(part -> largest(part) == 4)),
                        (year, quarter) -> year + "Q" + quarter)
                || add(named(TimeWord.WEEK, 53), (year, week) -> year + "W" + week)
                || add(next(12), (year, month) -> year + "-" + month);
    }

    private boolean addDayOfMonth() {
        return add(named(TimeWord.DAY, 31).or(() -> next(31)), (month, day) -> month + "-" + day);
    }

    private void addTimeOfDay() {
        Predicate<TextColumn> clock = column -> column.mostly(cell -> CellKind.of(cell) == CellKind.CLOCK)
                && (!column.named() || TimeWord.isAnyIn(column.name()) || text.hasRepeats());
        if (add(unused(clock), (date, time) -> date + " " + time)) {
            return;
        }
        Optional<TextColumn> hours = named(TimeWord.HOUR, 2400)
                .or(() -> named(TimeWord.TIME, 2400).filter(time -> text.hasRepeats()))
                .or(() -> next(24));
        if (hours.isPresent() && largest(hours.get()) > 24) {
            add(hours, (date, packed) -> date + " " + padded(packed, 4).replaceFirst("(..)$", ":$1"));
        } else if (add(hours, (date, hour) -> date + " " + hour)) {
            if (add(named(TimeWord.MINUTE, 59).or(() -> next(59)), (hour, minute) -> hour + ":" + padded(minute, 2))) {
                add(named(TimeWord.SECOND, 59), (minute, second) -> minute + ":" + padded(second, 2));
            } else {
                TextColumn hour = text;
                text = hour.withTexts(row -> hour.text(row) + ":00");
            }
        }
    }

    private boolean add(Optional<TextColumn> found, BinaryOperator<String> joined) {
        found.ifPresent(part -> {
            TextColumn coarser = text;
            text = coarser.withTexts(row -> joined.apply(coarser.text(row), part.text(row)));
            parts.add(part);
        });
        return found.isPresent();
    }

    private Optional<TextColumn> named(TimeWord word, int most) {
        return unused(column -> word.is(column.name()) && column.mostly(cell -> isWholeUpTo(cell, most)));
    }

    /** With no header to go by, the next column is a finer part if the time so far does not tell the rows apart. */
    private Optional<TextColumn> next(int most) {
        int index = columns.indexOf(parts.get(parts.size() - 1)) + 1;
        return columns.stream()
                .skip(index)
                .limit(1)
                .filter(column -> !parts.contains(column) && (byPosition || (!column.named() && text.hasRepeats())))
                .filter(column -> column.always(cell -> isWholeUpTo(cell, most)))
                .findFirst();
    }

    private Optional<TextColumn> unused(Predicate<TextColumn> test) {
        return columns.stream()
                .filter(column -> !parts.contains(column))
                .filter(test)
                .findFirst();
    }

    private static int largest(TextColumn column) {
        return IntStream.range(0, column.size())
                .mapToObj(column::text)
                .filter(cell -> isWholeUpTo(cell, 9999))
                .mapToInt(Integer::parseInt)
                .max()
                .orElse(0);
    }

    private static boolean isWholeUpTo(String cell, int most) {
        return !cell.isEmpty()
                && cell.length() <= 4
                && cell.chars().allMatch(digit -> digit >= '0' && digit <= '9')
                && Integer.parseInt(cell) <= most;
    }

    private static String padded(String digits, int length) {
        return digits.isEmpty() ? "?" : "0".repeat(Math.max(0, length - digits.length())) + digits;
    }
}
