package org.nmpcgraph.series;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.calendar.LocalClock;
import org.nmpcgraph.series.spelling.Names;
import org.nmpcgraph.series.spelling.PlainNumber;

/**
 * Joins tables on time. The result has every time of every table, and a column is blank where its table has no row.
 * Columns of one name become one, so a scenario file continues a history.
 */
public final class TableJoin {
    private final List<Part> parts;
    private final Consumer<String> notices;

    /** One table, with the name by which messages call it. */
    public record Part(String source, Table table) {}

    /** The joined axis, and for each part the joined row of each of its rows. */
    private record Alignment(TimeAxis time, List<int[]> rows) {}

    private TableJoin(List<Part> parts, Consumer<String> notices) {
        this.parts = parts;
        this.notices = notices;
    }

    /**
     * Joins one or more tables.
     *
     * @throws InputException if dates meet plain numbers other than years
     */
    public static Table of(List<Part> parts, Consumer<String> notices) {
        return parts.size() == 1 ? parts.get(0).table() : new TableJoin(parts, notices).join();
    }

    private Table join() {
        boolean calendar = parts.stream().anyMatch(part -> part.table().time().isCalendar());
        Alignment alignment = calendar ? alignDates() : alignNumbers();
        Map<String, Column> columns = new LinkedHashMap<>();
        for (int index = 0; index < parts.size(); index++) {
            Part part = parts.get(index);
            ColumnIndex earlier = new ColumnIndex(List.copyOf(columns.values()));
            ColumnIndex own = new ColumnIndex(part.table().columns());
            for (Column column : part.table().columns()) {
                Column joined = columns.computeIfAbsent(
                        joinedName(column, own, earlier),
                        name -> column.withValues(Column.blank(alignment.time().size())));
                noteOtherUnit(part, column, joined);
                merge(part, column, alignment.rows().get(index), joined.values());
            }
        }
        return new Table(alignment.time(), List.copyOf(columns.values()));
    }

    /** "rain" continues an earlier file's "Rain", unless its own file has a "Rain" as well. */
    private static String joinedName(Column column, ColumnIndex own, ColumnIndex earlier) {
        List<Column> alike = earlier.matching(column.name());
        if (alike.size() != 1) {
            return column.name();
        }
        String name = alike.get(0).name();
        boolean same = Names.key(name).equals(Names.key(column.name()))
                && own.matching(name).equals(List.of(column));
        return same ? name : column.name();
    }

    private void noteOtherUnit(Part part, Column column, Column joined) {
        if (!column.unit().isEmpty()
                && !joined.unit().isEmpty()
                && !column.unit().equals(joined.unit())) {
            notices.accept("“" + column.name() + "” is in " + column.unit() + " in " + part.source() + " and in "
                    + joined.unit() + " in an earlier file. Its values are joined as they are.");
        }
    }

    private void merge(Part part, Column column, int[] rows, double[] joined) {
        for (int row = 0; row < rows.length; row++) {
            double value = column.values()[row];
            double earlier = joined[rows[row]];
            if (Double.isNaN(earlier)) {
                joined[rows[row]] = value;
            } else if (!Double.isNaN(value) && value != earlier) {
                throw new InputException("The files disagree about “" + column.name() + "” at "
                        + part.table().time().label(row) + ": " + part.source() + " has " + PlainNumber.format(value)
                        + " and an earlier file has " + PlainNumber.format(earlier)
                        + ". Leave the column out of one file (--skip-columns), or rename it.");
            }
        }
    }

    private Alignment alignNumbers() {
        List<double[]> times =
                parts.stream().map(part -> part.table().time().on(Clock.NUMBER)).toList();
        double[] all = times.stream()
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .distinct()
                .toArray();
        List<int[]> rows = times.stream()
                .map(own -> Arrays.stream(own)
                        .mapToInt(time -> Arrays.binarySearch(all, time))
                        .toArray())
                .toList();
        return new Alignment(TimeAxis.ofNumbers(timeName(), all), rows);
    }

    private Alignment alignDates() {
        boolean utc = parts.stream().anyMatch(part -> part.table().time() instanceof CalendarAxis axis && axis.utc());
        List<long[]> times = parts.stream().map(part -> millis(part, utc)).toList();
        long[] all =
                times.stream().flatMapToLong(Arrays::stream).sorted().distinct().toArray();
        List<int[]> rows = times.stream()
                .map(own -> Arrays.stream(own)
                        .mapToInt(time -> Arrays.binarySearch(all, time))
                        .toArray())
                .toList();
        List<LocalClock> clocks = parts.stream()
                .map(part ->
                        part.table().time() instanceof CalendarAxis axis ? axis.localClock() : LocalClock.AS_STAMPED)
                .toList();
        return new Alignment(CalendarAxis.of(timeName(), all, utc, LocalClock.joined(clocks)), rows);
    }

    private long[] millis(Part part, boolean utc) {
        if (!(part.table().time() instanceof CalendarAxis axis)) {
            return yearsAsDates(part);
        }
        if (utc && !axis.utc()) {
            notices.accept(part.source() + " gives no time zone, unlike another file. Its times are taken as UTC.");
        }
        return axis.millis();
    }

    private long[] yearsAsDates(Part part) {
        double[] years = part.table().time().on(Clock.NUMBER);
        if (!Arrays.stream(years).allMatch(year -> year == Math.rint(year) && year >= 1000 && year < 3000)) {
            throw new InputException("The files cannot be joined: the times in " + part.source()
                    + " are plain numbers, and those in another file are dates.");
        }
        notices.accept("The years in " + part.source() + " are placed on 1 January.");
        return Arrays.stream(years)
                .mapToLong(year -> LocalDate.of((int) year, 1, 1).toEpochDay() * Rhythm.DAY)
                .toArray();
    }

    private String timeName() {
        return parts.get(0).table().time().name();
    }
}
