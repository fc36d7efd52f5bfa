package org.nmpcgraph.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.spelling.Counts;
import org.nmpcgraph.series.spelling.Names;

/**
 * Several records of one system, such as stores or runs, each with times of its own. Where rows are counted through
 * all of them, the records follow each other in their order.
 *
 * @param column the one that names the records in a long table
 */
public record Records(String column, Map<String, Table> byName) {
    public static final Records NONE = new Records("", Map.of());
    public static final int MOST = 5_000;

    public Records {
        byName = Collections.unmodifiableMap(new LinkedHashMap<>(byName));
    }

    /** What a graph is to be run on: a long table's records if they suit it, and else the table as one unnamed record. */
    public static Records of(Graph graph, Table table) {
        boolean suit = !table.records().byName.isEmpty()
                && (table.columns().isEmpty()
                        || matchesIn(graph, table.records().tables().get(0)) > matchesIn(graph, table));
        return suit ? table.records() : new Records("", Map.of("", table));
    }

    private static long matchesIn(Graph graph, Table table) {
        Bindings bindings = Bindings.of(graph, table);
        return graph.parameters().stream()
                .flatMap(own -> bindings.columnOf(own.id()).stream())
                .count();
    }

    /** Whether they come from a long table, even if it holds only one. */
    public boolean areNamed() {
        return !column.isEmpty();
    }

    public List<String> names() {
        return List.copyOf(byName.keySet());
    }

    public List<Table> tables() {
        return List.copyOf(byName.values());
    }

    /** Throws an {@link InputException} that lists the records unless one has this name, exactly or loosely. */
    public String nameLike(String typed) {
        return Stream.concat(
                        Stream.of(typed).filter(byName::containsKey),
                        byName.keySet().stream().filter(name -> Names.key(name).equals(Names.key(typed))))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no record " + Names.quoted(typed)
                        + (areNamed() ? ", only " + Names.listed(names()) + "." : ": the data are one series.")));
    }

    public Table named(String typed) {
        return Objects.requireNonNull(byName.get(byName.containsKey(typed) ? typed : nameLike(typed)));
    }

    /** Does a job for each record. A fault in one is told with its name. */
    public <T> Map<String, T> each(BiFunction<String, Table, T> job) {
        Map<String, T> results = new LinkedHashMap<>();
        byName.forEach((name, table) -> {
            try {
                results.put(name, job.apply(name, table));
            } catch (InputException fault) {
                throw areNamed() ? new InputException(about(name, String.valueOf(fault.getMessage())), fault) : fault;
            }
        });
        return results;
    }

    public Records map(BiFunction<String, Table, Table> change) {
        return new Records(column, each(change));
    }

    /** A table of just one record, which keeps its name. */
    public Table alone(String typed) {
        return only(nameLike(typed)::equals).table();
    }

    public Records only(Predicate<String> isWanted) {
        Map<String, Table> kept = new LinkedHashMap<>(byName);
        kept.keySet().removeIf(isWanted.negate());
        return new Records(column, kept);
    }

    /** A sentence, with the name of the record that it is about. */
    public String about(String name, String sentence) {
        return areNamed() ? Names.quoted(name) + ": " + sentence : sentence;
    }

    /** The records' notices. Those that differ only in their figures are told once, for the first record. */
    public List<String> notices(Map<String, List<String>> byRecord) {
        if (!areNamed()) {
            return byRecord.values().stream().flatMap(List::stream).toList();
        }
        Map<String, List<String>> alike = new LinkedHashMap<>();
        byRecord.forEach((name, own) -> own.forEach(notice -> alike.computeIfAbsent(
                        notice.replaceAll("-?\\d[\\d.,:TZ-]*|s\\b", ""), any -> new ArrayList<>())
                .add(about(name, notice))));
        return alike.values().stream()
                .map(all -> all.get(0)
                        + (all.size() > 1 ? " Likewise in " + Counts.of(all.size() - 1L, "other record") + "." : ""))
                .toList();
    }

    /** That of the longest record, which shows it best. */
    public Clock clock() {
        return named(longest()).time().clock();
    }

    /** The name of the one with the most rows, which stands for all where one must. */
    public String longest() {
        return Collections.max(
                byName.keySet(), Comparator.comparingInt(name -> named(name).rowCount()));
    }

    /** The record of exactly this name, or else the longest. */
    public Table oneLike(String name) {
        return named(byName.containsKey(name) ? name : longest());
    }

    /** The inverse of {@link #of}: a table that holds just these records, on all of their times. */
    public Table table() {
        if (!areNamed()) {
            return tables().get(0);
        }
        List<TableJoin.Part> times = byName.entrySet().stream()
                .map(own -> new TableJoin.Part(
                        own.getKey(), new Table(own.getValue().time(), List.of())))
                .toList();
        return new Table(TableJoin.timesOf(times), List.of(), List.of(), this);
    }

    /** The columns that a graph sees, through all records. Unless there is just one, the rows are merely counted. */
    public Table stacked(Graph graph) {
        if (byName.size() == 1) {
            return tables().get(0);
        }
        List<Table> seen =
                tables().stream().map(own -> Bindings.of(graph, own).table()).toList();
        Map<String, Column> columns = new LinkedHashMap<>();
        int rows = seen.stream().mapToInt(Table::rowCount).sum();
        int first = 0;
        for (Table own : seen) {
            for (Column column : own.columns()) {
                double[] all = columns.computeIfAbsent(column.name(), name -> column.withValues(Column.blank(rows)))
                        .values();
                System.arraycopy(column.values(), 0, all, first, own.rowCount());
            }
            first += own.rowCount();
        }
        return new Table(TimeAxis.counting(rows), List.copyOf(columns.values()));
    }
}
