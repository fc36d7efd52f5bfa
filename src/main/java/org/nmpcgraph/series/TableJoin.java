package org.nmpcgraph.series;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
        if (parts.size() == 1) {
            return parts.get(0).table();
        }
        List<Part> series =
                parts.stream().filter(part -> !isEventList(part, parts)).toList();
        if (series.isEmpty()) {
            return new TableJoin(parts, notices).join(List.of());
        }
        List<TextSeries> events = new ArrayList<>();
        for (Part part : parts.stream().filter(own -> !series.contains(own)).toList()) {
            events.addAll(eventsIn(part.table()));
            notices.accept(part.source() + " is a list of events. Each counts for the row that holds it.");
        }
        Table joined = new TableJoin(series, notices).join(events);
        Records records = recordsOf(series, events);
        boolean onlyRecords = series.stream().anyMatch(part -> part.table().holdsOnlyRecords());
        return new Table(joined.time(), onlyRecords ? List.of() : joined.columns(), joined.texts(), records);
    }

    /** All the times that any of the parts has. */
    static TimeAxis timesOf(List<Part> parts) {
        return new TableJoin(parts, notice -> {}).join(List.of()).time();
    }

    /** Nothing but times, with names or with a 1 each. Such 1s may also be the future of another file's column. */
    private static boolean isEventList(Part part, List<Part> all) {
        Table table = part.table();
        ColumnIndex others = new ColumnIndex(all.stream()
                .flatMap(other -> Stream.concat(
                        Stream.of(other.table()),
                        other.table().records().tables().stream().limit(1)))
                .flatMap(other -> other.columns().stream())
                .filter(column -> !isAllOnes(column))
                .toList());
        Set<String> categories = all.stream()
                .filter(other -> !other.table().columns().isEmpty())
                .flatMap(other -> other.table().texts().stream())
                .map(TextSeries::name)
                .collect(Collectors.toSet());
        return !table.holdsOnlyRecords()
                && table.texts().stream().noneMatch(own -> own.areEvents() && categories.contains(own.name()))
                && table.columns().stream()
                        .allMatch(column -> isAllOnes(column)
                                && others.matching(column.name()).isEmpty());
    }

    private static boolean isAllOnes(Column column) {
        return column.values().length > 1
                && !column.isEmpty()
                && Arrays.stream(column.values()).allMatch(value -> value == 1 || Double.isNaN(value));
    }

    private static List<TextSeries> eventsIn(Table list) {
        return Stream.concat(
                        list.texts().stream().map(own -> own.asEvents(true)),
                        list.columns().stream()
                                .map(column -> new TextSeries(
                                        column.name(),
                                        list.time(),
                                        Arrays.stream(column.values())
                                                .mapToObj(value -> value == 1 ? TextSeries.HAPPENS : "")
                                                .toList(),
                                        true)))
                .toList();
    }

    /** Each record joins its namesakes. A file with no records, such as the weather, joins every one. */
    private static Records recordsOf(List<Part> parts, List<TextSeries> events) {
        List<Records> all = parts.stream()
                .map(part -> part.table().records())
                .filter(Records::areNamed)
                .toList();
        Map<String, Table> joined = new LinkedHashMap<>();
        boolean areNeeded = parts.stream().anyMatch(part -> part.table().holdsOnlyRecords());

        try {
            all.stream().flatMap(own -> own.names().stream()).distinct().forEach(name -> {
                List<Part> own = parts.stream()
                        .flatMap(part -> Stream.ofNullable(
                                        part.table().records().areNamed()
                                                ? part.table()
                                                        .records()
                                                        .byName()
                                                        .get(name)
                                                : part.table())
                                .map(table -> new Part(part.source(), table)))
                        .toList();
                joined.put(name, new TableJoin(own, notice -> {}).join(events));
            });
        } catch (InputException clash) {
            if (areNeeded) {
                throw clash;
            }
            // Side by side, the series may still be of use.
            return Records.NONE;
        }
        return all.isEmpty()
                ? Records.NONE
                : withAllColumns(new Records(all.get(0).column(), joined));
    }

    /** A record that one file lacks gets that file's columns empty. */
    private static Records withAllColumns(Records records) {
        Map<String, Column> all = new LinkedHashMap<>();
        records.tables().forEach(table -> table.columns().forEach(column -> all.putIfAbsent(column.name(), column)));
        return records.map((name, table) -> table.withColumns(all.values().stream()
                .map(column ->
                        table.column(column.name()).orElseGet(() -> column.withValues(Column.blank(table.rowCount()))))
                .toList()));
    }

    private Table join(List<TextSeries> events) {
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
        List<TextSeries> texts = Stream.concat(
                        parts.stream()
                                .flatMap(part -> part.table().texts().stream()
                                        .map(own -> own.asEvents(own.areEvents()
                                                && !part.table().columns().isEmpty()))),
                        events.stream())
                .toList();
        return new Table(alignment.time(), List.copyOf(columns.values()), texts, Records.NONE);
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
