package org.nmpcgraph.series.read.time;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmpcgraph.series.read.cells.CellKind;
import org.nmpcgraph.series.read.cells.ColumnSetting;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.cells.TimeWord;
import org.nmpcgraph.series.read.cells.YearLabels;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.read.time.notation.TimeNotation;
import org.nmpcgraph.series.spelling.Names;
import org.nmpcgraph.series.spelling.PeriodLength;

/** Finds the columns that hold a table's time: those that the user chose, or the likeliest. */
public final class TimeSearch {
    private final List<TextColumn> columns;
    private final ReadingLog log;

    private TimeSearch(List<TextColumn> columns, ReadingLog log) {
        this.columns = columns;
        this.log = log;
    }

    public static TimeSource among(List<TextColumn> columns, ReadingLog log) {
        return UndatedRows.dated(find(columns, log), log);
    }

    private static TimeSource find(List<TextColumn> columns, ReadingLog log) {
        ColumnSetting choice = new ColumnSetting(Setting.TIME_COLUMN, columns, log);
        TimeSearch search = new TimeSearch(columns, log);
        if (log.isChosen(Setting.TIME_COLUMN, "none")) {
            return search.counted();
        }
        return choice.chosen()
                .map(parts -> new TimeSearch(parts, log).fromAll())
                .orElseGet(() -> search.guess(choice));
    }

    private TimeSource guess(ColumnSetting choice) {
        Optional<TimeSource> named =
                fromCalendar().or(() -> NumberedTime.named(columns).map(this::single));
        Optional<TextColumn> counter = named.isPresent() ? Optional.empty() : NumberedTime.counter(columns);
        if (counter.isPresent()) {
            choice.guess(List.of(counter.get()));
            log.notice("Time is read from the counter "
                    + Names.quoted(counter.get().name()) + ", which is also kept as a column.");
            return new TimeSource(counter.get(), List.of());
        }
        TimeSource source =
                named.or(() -> NumberedTime.byShape(columns).map(this::single)).orElseGet(this::counted);
        List<String> names = source.parts().stream().map(TextColumn::name).toList();
        choice.guess(source.parts());
        if (names.isEmpty()) {
            log.guessed(Setting.TIME_COLUMN, "none");
            log.notice("No time column was found, so the rows are counted from 1. If there is one, choose it ("
                    + Setting.TIME_COLUMN.option() + ").");
        } else if (!source.parts()
                        .equals(columns.stream()
                                .filter(TextColumn::named)
                                .limit(1)
                                .toList())
                || !TimeWord.isAnyIn(names.get(0))) {
            log.notice("Time is read from " + Names.listed(names) + ".");
        }
        return source;
    }

    private Optional<TimeSource> fromCalendar() {
        List<TextColumn> notated = columns.stream().filter(this::isInANotation).toList();
        // A season or a financial year that recurs may only describe rows whose time is given more finely.
        Stream<TextColumn> dates = columns.stream()
                .filter(column -> holdsDates(column) || (notated.contains(column) && !column.hasRepeats()));
        return likeliest(dates)
                .filter(date -> !YearlessDates.looksLikeMonths(date))
                .map(this::withClock)
                .or(() -> yearColumn()
                        .map(year -> SplitDate.from(year, new TimeParts(columns, false), log))
                        .filter(split -> split.parts().size() > 1 && !isCoarserThanANumber(split)))
                .or(() -> likeliest(notated.stream()).map(this::withClock))
                .or(() -> isCountedElsewhere() ? Optional.empty() : YearlessDates.among(columns, log));
    }

    /** Puts together all of the columns, as the user has named just those. */
    private TimeSource fromAll() {
        TextColumn first = columns.get(0);
        Optional<TimeSource> yearless = YearlessDates.among(columns, log).filter(this::usesAll);
        if (columns.size() == 1 || yearless.isPresent()) {
            return yearless.orElseGet(() -> single(first));
        }
        return columns.stream()
                .filter(column -> TimeSource.spellsDates(column) || isInANotation(column))
                .findFirst()
                .map(this::withClock)
                .or(() -> columns.stream()
                        .filter(part -> part.mostly(YearLabels::isYear))
                        .findFirst()
                        .or(this::yearColumn)
                        .map(year -> SplitDate.from(year, new TimeParts(columns, true), log)))
                .filter(this::usesAll)
                .orElseGet(() -> new TimeSource(
                        first.withTexts(row ->
                                columns.stream().map(part -> part.text(row)).collect(Collectors.joining(" "))),
                        columns));
    }

    private boolean usesAll(TimeSource source) {
        return source.parts().size() == columns.size();
    }

    private TimeSource single(TextColumn column) {
        return TimeSource.of(column, log);
    }

    private TimeSource withClock(TextColumn column) {
        TimeSource date = single(column);
        return TimeSource.spellsDates(date.text())
                ? ClockColumns.added(date, new TimeParts(columns, false), log)
                : date;
    }

    private TimeSource counted() {
        TextColumn any = columns.get(0);
        return new TimeSource(
                new TextColumn("row", false, "", any.size(), row -> Integer.toString(row + 1), any.places()),
                List.of());
    }

    /** Of several columns of dates, the one that varies most: the others tend to be release or start dates. */
    private static Optional<TextColumn> likeliest(Stream<TextColumn> dates) {
        return dates.max(
                Comparator.comparingLong(NumberedTime::variety).thenComparing(column -> TimeWord.isAny(column.name())));
    }

    private boolean holdsDates(TextColumn column) {
        boolean amongYears = column.mostly(YearLabels::isYear)
                && column.sample().stream()
                        .anyMatch(text -> CellKind.of(text) == CellKind.DATE && PeriodLength.of(text) != null);
        return amongYears
                || column.mostly(text -> CellKind.of(text) == CellKind.DATE)
                || (mayHoldPackedDates(column) && TimeSource.spellsDates(column));
    }

    private boolean mayHoldPackedDates(TextColumn column) {
        return TimeWord.isAnyIn(column.name())
                || ((column.equals(columns.get(0)) || column.text(0).length() >= 8) && column.runsOneWay());
    }

    private boolean isInANotation(TextColumn column) {
        boolean candidate = TimeWord.WEEK.isIn(column.name())
                || mayHoldPackedDates(column)
                || (column.equals(columns.get(0)) && !column.named())
                || (column.equals(columns.get(0)) && !column.mostly(text -> CellKind.of(text) == CellKind.NUMBER))
                || column.mostly(text -> CellKind.of(text) == CellKind.PERIOD);
        return candidate
                && TimeNotation.rewriteByAll(column, log.options())
                        .filter(found -> !found.column().mostly(text -> CellKind.of(text) == CellKind.CLOCK))
                        .isPresent();
    }

    private Optional<TextColumn> yearColumn() {
        return columns.stream()
                .filter(column -> TimeWord.YEAR.is(column.name())
                        || !column.named()
                        || (column.equals(columns.get(0)) && !TimeWord.TIME.isIn(column.name())))
                .filter(column -> column.mostly(YearLabels::isYear) || SplitDate.holdsShortYears(column))
                .findFirst();
    }

    /** Year and month may only describe rows that another column counts. */
    private boolean isCoarserThanANumber(TimeSource split) {
        return split.text().hasRepeats()
                && NumberedTime.named(columns)
                        .or(() -> NumberedTime.byShape(columns))
                        .filter(column -> !column.hasRepeats() && (column.named() || !column.isCounter()))
                        .isPresent();
    }

    /** Likewise month and day, beside a time that runs on by itself. */
    private boolean isCountedElsewhere() {
        return NumberedTime.named(columns)
                .filter(column -> !TimeWord.DAY.is(column.name()) && !TimeWord.DAY_OF_YEAR.is(column.name()))
                .filter(column -> column.runsOneWay() && !column.hasRepeats())
                .filter(column ->
                        TimeNotation.rewriteByAll(column, log.options()).isEmpty())
                .isPresent();
    }
}
