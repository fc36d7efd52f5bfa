package org.nmpcgraph.series.read.time;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.series.read.cells.CellKind;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.cells.TimeWord;
import org.nmpcgraph.series.read.cells.YearLabels;
import org.nmpcgraph.series.spelling.Names;

/** Finds a time that is a plain number, or a time of day with no date. */
final class NumberedTime {
    private static final Set<String> COUNTED_THINGS = Set.of(
            "sample",
            "cycle",
            "iteration",
            "iter",
            "observation",
            "obs",
            "frame",
            "scan",
            "trial",
            "generation",
            "round",
            "lap",
            "sweep",
            "shot",
            "batch",
            "sequence",
            "seq",
            "counter",
            "messung",
            "zyklus",
            "probe",
            "muestra",
            "ciclo");

    /** An index may also be one of prices, and n a head count, so these must go up one by one. */
    private static final Set<String> VAGUE_COUNTERS =
            Set.of("index", "idx", "i", "k", "n", "no", "nr", "num", "number", "id", "row", "record", "run", "point");

    private NumberedTime() {}

    /** A column whose header speaks of time. */
    static Optional<TextColumn> named(List<TextColumn> columns) {
        List<TextColumn> filled = filled(columns);
        return best(filled.stream().filter(column -> isSurelyTime(column, column.equals(filled.get(0)))))
                .or(() ->
                        best(filled.stream().filter(column -> TimeWord.isAnyIn(column.name()) && column.runsOneWay())));
    }

    /** A column that numbers the samples or cycles, where no other shows a time. */
    static Optional<TextColumn> counter(List<TextColumn> columns) {
        boolean otherTime = byShape(columns)
                .filter(column -> column.named() || !column.isCounter())
                .isPresent();
        return otherTime
                ? Optional.empty()
                : columns.stream().filter(NumberedTime::isCounter).findFirst();
    }

    /** A column that only its cells give away. */
    static Optional<TextColumn> byShape(List<TextColumn> columns) {
        List<TextColumn> filled = filled(columns);
        return best(filled.stream().limit(1).filter(NumberedTime::looksLikeTime))
                .or(() -> best(
                        filled.stream().filter(column -> column.mostly(text -> CellKind.of(text) == CellKind.CLOCK))));
    }

    static long variety(TextColumn column) {
        return column.sample().stream().distinct().count();
    }

    private static List<TextColumn> filled(List<TextColumn> columns) {
        return columns.stream().filter(column -> !column.sample().isEmpty()).toList();
    }

    private static Optional<TextColumn> best(Stream<TextColumn> candidates) {
        return candidates.max(Comparator.comparing(TextColumn::runsOneWay).thenComparingLong(NumberedTime::variety));
    }

    private static boolean isCounter(TextColumn column) {
        List<String> words = Names.words(Names.withoutUnit(column.name()));
        boolean counts = words.stream().anyMatch(word -> COUNTED_THINGS.contains(word));
        boolean onlyCounts = words.stream()
                .allMatch(
                        word -> VAGUE_COUNTERS.contains(word) || COUNTED_THINGS.contains(word) || word.equals("count"));
        if (!column.named()
                || words.isEmpty()
                || words.equals(List.of("count"))
                || !onlyCounts
                || !column.cells().allMatch(cell -> TimeParts.isWholeUpTo(cell, Integer.MAX_VALUE))) {
            return false;
        }
        int[] numbers = column.cells().mapToInt(Integer::parseInt).toArray();
        int direction = numbers.length > 1 && numbers[1] < numbers[0] && counts ? -1 : 1;
        return numbers.length > 1
                && IntStream.range(1, numbers.length)
                        .map(row -> direction * (numbers[row] - numbers[row - 1]))
                        .allMatch(step -> counts ? step > 0 : step == 1);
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
        double[] values = column.sampledNumbers();
        boolean years = column.always(YearLabels::isYear)
                && values.length > 2
                && values[2] - values[1] == values[1] - values[0];
        return column.runsOneWay() && !column.hasRepeats() && (!column.named() || years);
    }
}
