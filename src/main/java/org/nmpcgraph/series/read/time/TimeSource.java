package org.nmpcgraph.series.read.time;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.series.read.cells.CellKind;
import org.nmpcgraph.series.read.cells.ColumnChoice;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.cells.TimeWord;
import org.nmpcgraph.series.read.cells.YearLabels;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.spelling.Names;
import org.nmpcgraph.series.spelling.WrittenNumber;

/**
 * Where a table keeps its times.
 *
 * @param text each row's time in one piece
 * @param parts the file's columns that it comes from; none if the rows are merely counted
 */
public record TimeSource(TextColumn text, List<TextColumn> parts) {

    public static TimeSource of(TextColumn column) {
        return new TimeSource(
                column.mostly(YearLabels::isYear) ? column.withTexts(row -> YearLabels.bare(column.text(row))) : column,
                List.of(column));
    }

    /** The user's choice, or the likeliest column. */
    public static TimeSource among(List<TextColumn> columns, ReadingLog log) {
        ColumnChoice choice = new ColumnChoice(Setting.TIME_COLUMN, columns, log);
        if (log.isChosen(Setting.TIME_COLUMN, "none")) {
            return counted(columns.get(0));
        }
        Optional<List<TextColumn>> chosen = choice.chosen();
        if (chosen.isPresent()) {
            return chosen(chosen.get());
        }
        TimeSource source = calendarColumn(columns)
                .map(date -> SplitTime.fromDate(of(date), columns))
                .or(() -> yearColumn(columns)
                        .map(year -> SplitTime.fromYear(year, columns, false))
                        .filter(split -> split.parts.size() > 1 && !isCoarserThanANumber(split, columns)))
                .or(() -> numberColumn(columns).map(TimeSource::of))
                .orElseGet(() -> counted(columns.get(0)));
        List<String> names = source.parts.stream().map(TextColumn::name).toList();
        choice.guess(source.parts);
        if (names.isEmpty()) {
            log.guessed(Setting.TIME_COLUMN, "none");
            log.notice("No time column was found, so the rows are counted from 1. If there is one, choose it ("
                    + Setting.TIME_COLUMN.option() + ").");
        } else if (!source.parts.equals(
                        columns.stream().filter(TextColumn::named).limit(1).toList())
                || !TimeWord.isAnyIn(names.get(0))) {
            log.notice("Time is read from " + Names.listed(names) + ".");
        }
        return source;
    }

    /** Whether the cells spell dates, be it as packed digits. */
    public static boolean spellsDates(TextColumn column) {
        return column.mostly(text -> CellKind.of(text) == CellKind.DATE)
                || column.always(CellKind::isDate)
                || (TimeWord.DATE.isIn(column.name())
                        && column.mostly(text -> text.length() == 8 && CellKind.isDate(text)));
    }

    private static TimeSource counted(TextColumn any) {
        return new TimeSource(
                new TextColumn("row", false, "", any.size(), row -> Integer.toString(row + 1), any.places()),
                List.of());
    }

    private static TimeSource chosen(List<TextColumn> parts) {
        if (parts.size() == 1) {
            return of(parts.get(0));
        }
        return parts.stream()
                .filter(TimeSource::spellsDates)
                .findFirst()
                .map(date -> SplitTime.fromDate(of(date), parts))
                .or(() -> parts.stream()
                        .filter(part -> part.mostly(YearLabels::isYear))
                        .findFirst()
                        .map(year -> SplitTime.fromYear(year, parts, true)))
                .filter(split -> split.parts.size() == parts.size())
                .orElseGet(() -> new TimeSource(
                        parts.get(0)
                                .withTexts(row -> parts.stream()
                                        .map(part -> part.text(row))
                                        .collect(Collectors.joining(" "))),
                        parts));
    }

    /** Of several columns of dates, the one that varies most: the others tend to be release or start dates. */
    private static Optional<TextColumn> calendarColumn(List<TextColumn> columns) {
        return columns.stream()
                .filter(column ->
                        column.mostly(text -> CellKind.of(text) == CellKind.DATE) || holdsPackedDates(column, columns))
                .max(Comparator.comparingLong(TimeSource::variety)
                        .thenComparing(column -> TimeWord.isAny(column.name())));
    }

    private static boolean holdsPackedDates(TextColumn column, List<TextColumn> columns) {
        boolean likely = TimeWord.isAnyIn(column.name())
                || ((column.equals(columns.get(0)) || column.text(0).length() >= 8) && runsOneWay(column));
        return likely && spellsDates(column);
    }

    private static Optional<TextColumn> yearColumn(List<TextColumn> columns) {
        return columns.stream()
                .filter(column -> TimeWord.YEAR.is(column.name())
                        || !column.named()
                        || (column.equals(columns.get(0)) && !TimeWord.TIME.isIn(column.name())))
                .filter(column -> column.mostly(YearLabels::isYear))
                .findFirst();
    }

    /** Year and month may only describe rows that another column counts. */
    private static boolean isCoarserThanANumber(TimeSource split, List<TextColumn> columns) {
        return split.text.hasRepeats()
                && numberColumn(columns).filter(column -> !column.hasRepeats()).isPresent();
    }

    private static Optional<TextColumn> numberColumn(List<TextColumn> columns) {
        List<TextColumn> filled =
                columns.stream().filter(column -> !column.sample().isEmpty()).toList();
        Stream<TextColumn> sure = filled.stream().filter(column -> isSurelyTime(column, column.equals(filled.get(0))));
        Stream<TextColumn> likely =
                filled.stream().filter(column -> TimeWord.isAnyIn(column.name()) && runsOneWay(column));
        Stream<TextColumn> byShape = filled.stream().limit(1).filter(TimeSource::looksLikeTime);
        Stream<TextColumn> clocks =
                filled.stream().filter(column -> column.mostly(text -> CellKind.of(text) == CellKind.CLOCK));
        return Stream.of(sure, likely, byShape, clocks)
                .flatMap(
                        candidates -> candidates
                                .max(Comparator.comparing(TimeSource::runsOneWay)
                                        .thenComparingLong(TimeSource::variety))
                                .stream())
                .findFirst();
    }

    /** "T" is a temperature and "data" anything, but other names leave no doubt even if the rows are shuffled. */
    private static boolean isSurelyTime(TextColumn column, boolean first) {
        String name = column.name();
        boolean plain =
                Stream.of(TimeWord.DATE, TimeWord.TIMESTAMP, TimeWord.TIME).anyMatch(word -> word.is(name))
                        && !Set.of("data", "ts").contains(Names.key(name));
        boolean leading = first
                && !name.equals("T")
                && !Set.of("data", "min", "mm").contains(Names.key(name))
                && (TimeWord.isAny(name) || Names.key(name).startsWith("time"))
                && column.mostly(text -> CellKind.of(text).isValue());
        return plain || leading || (TimeWord.YEAR.is(name) && column.mostly(YearLabels::isYear));
    }

    private static boolean looksLikeTime(TextColumn column) {
        boolean years = column.always(YearLabels::isYear) && isEvenAtFirst(column);
        return runsOneWay(column) && !column.hasRepeats() && (!column.named() || years);
    }

    private static boolean isEvenAtFirst(TextColumn column) {
        double[] values = numbers(column);
        return values.length > 2 && values[2] - values[1] == values[1] - values[0];
    }

    private static boolean runsOneWay(TextColumn column) {
        double[] values = numbers(column);
        double[] directions = IntStream.range(1, values.length)
                .mapToDouble(at -> Math.signum(values[at] - values[at - 1]))
                .filter(direction -> direction != 0)
                .distinct()
                .toArray();
        return directions.length == 1;
    }

    private static double[] numbers(TextColumn column) {
        return column.sample().stream()
                .map(WrittenNumber::parse)
                .filter(Objects::nonNull)
                .mapToDouble(WrittenNumber::value)
                .toArray();
    }

    private static long variety(TextColumn column) {
        return column.sample().stream().distinct().count();
    }
}
