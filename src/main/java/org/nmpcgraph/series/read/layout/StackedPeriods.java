package org.nmpcgraph.series.read.layout;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.read.cells.CellKind;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.spelling.Counts;
import org.nmpcgraph.series.spelling.DateOrder;
import org.nmpcgraph.series.spelling.PeriodLength;
import org.nmpcgraph.series.spelling.WrittenNumber;
import org.nmpcgraph.series.spelling.WrittenTime;

/**
 * A table that gives the same series by years, quarters and months, one after the other. Each series keeps its shortest
 * period, or the one that the user chooses.
 *
 * @param time the times of the rows that are kept
 * @param columns the other columns in those rows
 */
public record StackedPeriods(TextColumn time, List<TextColumn> columns) {
    /** The table as it is, unless it mixes periods. */
    public static StackedPeriods reduce(TextColumn time, List<TextColumn> columns, ReadingLog log) {
        StackedPeriods whole = new StackedPeriods(time, columns);
        if (!time.mostly(cell -> PeriodLength.of(cell) != null)) {
            return whole;
        }
        Map<String, PeriodLength> lengths = new HashMap<>();
        time.cells()
                .distinct()
                .forEach(cell ->
                        Optional.ofNullable(PeriodLength.of(cell)).ifPresent(length -> lengths.put(cell, length)));
        Set<PeriodLength> present = new TreeSet<>(lengths.values());
        if (present.size() < 2) {
            return whole;
        }
        TextColumn dated =
                time.rewritten(cell -> lengths.get(cell) == PeriodLength.YEAR ? cell.substring(0, 4) + "-01" : null);
        IntFunction<@Nullable PeriodLength> lengthAt = row -> lengths.get(time.text(row));
        Optional<PeriodLength> chosen =
                log.chosen(Setting.PERIOD).map(word -> PeriodLength.valueOf(word.toUpperCase(Locale.ROOT)));
        if (chosen.isEmpty() && columns.stream().anyMatch(column -> labelsEachPeriod(column, lengthAt))) {
            return new StackedPeriods(dated, columns);
        }
        if (chosen.isEmpty() && !overlap(time, lengths)) {
            return whole;
        }
        String found = present.stream()
                .map(length -> length.word() + "s")
                .collect(Collectors.joining(", "))
                .replace("halfs", "half years");
        if (chosen.isPresent() && !present.contains(chosen.get())) {
            throw new InputException("No row stands for a " + chosen.get().word() + ". The table has " + found + " ("
                    + Setting.PERIOD.option() + ").");
        }
        List<Optional<PeriodLength>> kept = columns.stream()
                .map(column -> chosen.or(() -> shortestOf(column, lengthAt)))
                .toList();
        Set<PeriodLength> used = kept.stream().flatMap(Optional::stream).collect(Collectors.toCollection(TreeSet::new));
        if (used.isEmpty()) {
            return whole;
        }
        int[] rows = IntStream.range(0, time.size())
                .filter(row -> lengthAt.apply(row) == null || used.contains(lengthAt.apply(row)))
                .toArray();
        log.guessed(Setting.PERIOD, Collections.max(used).word());
        log.notice("The table mixes " + found + ". Each series is read by "
                + (used.size() == 1 ? Collections.max(used).word() : "its shortest period") + ", which leaves out "
                + Counts.of(time.size() - rows.length, "row") + " (" + Setting.PERIOD.option() + ").");
        List<TextColumn> reduced = IntStream.range(0, columns.size())
                .mapToObj(index ->
                        only(kept.get(index), columns.get(index), lengthAt).select(rows))
                .toList();
        TextColumn times = used.equals(Set.of(PeriodLength.YEAR))
                ? time.rewritten(cell -> lengths.containsKey(cell) ? cell.substring(0, 4) : null)
                : dated;
        return new StackedPeriods(times.select(rows), reduced);
    }

    /** A record that went from quarters to months, with no time given twice, is one series. */
    private static boolean overlap(TextColumn time, Map<String, PeriodLength> lengths) {
        Map<Long, PeriodLength> byStart = new HashMap<>();
        Set<String> years = new HashSet<>();
        for (Map.Entry<String, PeriodLength> period : lengths.entrySet()) {
            WrittenTime start = WrittenTime.parse(period.getKey(), DateOrder.DMY);
            if (start == null || period.getValue() == PeriodLength.YEAR) {
                continue;
            }
            years.add(Integer.toString(
                    LocalDate.ofEpochDay(start.millis() / WrittenTime.DAY).getYear()));
            PeriodLength other = byStart.put(start.millis(), period.getValue());
            if (other != null && other != period.getValue()) {
                return true;
            }
        }
        return time.cells()
                .anyMatch(cell -> lengths.get(cell) == PeriodLength.YEAR && years.contains(cell.substring(0, 4)));
    }

    /** In a long table each series may have a period of its own. */
    private static boolean labelsEachPeriod(TextColumn column, IntFunction<@Nullable PeriodLength> lengthAt) {
        Map<String, PeriodLength> byLabel = new HashMap<>();
        return column.mostly(cell -> CellKind.of(cell) == CellKind.TEXT)
                && column.hasRepeats()
                && IntStream.range(0, column.size()).allMatch(row -> {
                    PeriodLength length = lengthAt.apply(row);
                    return length == null
                            || (!column.text(row).isEmpty()
                                    && byLabel.computeIfAbsent(column.text(row), label -> length) == length);
                });
    }

    private static Optional<PeriodLength> shortestOf(TextColumn column, IntFunction<@Nullable PeriodLength> lengthAt) {
        return IntStream.range(0, column.size())
                .filter(row -> WrittenNumber.parse(column.text(row)) != null)
                .mapToObj(lengthAt)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder());
    }

    private static TextColumn only(
            Optional<PeriodLength> kept, TextColumn column, IntFunction<@Nullable PeriodLength> lengthAt) {
        return kept.map(length -> column.withTexts(row -> lengthAt.apply(row) == length ? column.text(row) : ""))
                .orElse(column);
    }
}
