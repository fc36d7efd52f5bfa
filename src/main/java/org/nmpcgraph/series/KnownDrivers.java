package org.nmpcgraph.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Digraph;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.series.spelling.Counts;

/**
 * For each output, the rows in which all drivers behind it have values of their own. Before and after, a driver is only
 * held at its first or last value, and a fit to those rows would learn from a guess.
 */
public final class KnownDrivers {
    /** The rows from the first up to and including the last. */
    private record Rows(int first, int last) {}

    private final Map<String, Rows> byOutput = new LinkedHashMap<>();
    private final List<String> notices = new ArrayList<>();

    private KnownDrivers() {}

    public static KnownDrivers of(Graph graph, Table table) {
        KnownDrivers known = new KnownDrivers();
        Bindings bindings = Bindings.of(graph, table);
        for (Parameter output : graph.outputs()) {
            bindings.columnOf(output.id())
                    .filter(column -> !column.isEmpty())
                    .ifPresent(column -> known.add(graph, bindings, output, column));
        }
        return known;
    }

    private void add(Graph graph, Bindings bindings, Parameter output, Column measured) {
        Rows rows = new Rows(0, measured.values().length - 1);
        Set<String> behind =
                Digraph.reach(List.of(output.id()), id -> graph.get(id).sources());
        for (Parameter driver : graph.parameters()) {
            Column column = bindings.columnOf(driver.id()).orElse(null);
            if (driver.isDriver() && behind.contains(driver.id()) && column != null && !column.isEmpty()) {
                Rows own = rowsOf(column.values(), driver.between());
                long outside = IntStream.range(0, measured.values().length)
                        .filter(row -> (row < own.first() || row > own.last()) && !Double.isNaN(measured.values()[row]))
                        .count();
                if (outside > 0) {
                    notices.add("The fit leaves out " + Counts.of(outside, "value") + " of “" + output.name()
                            + "” from times at which “" + driver.name() + "” was not recorded.");
                }
                rows = new Rows(Math.max(rows.first(), own.first()), Math.min(rows.last(), own.last()));
            }
        }
        byOutput.put(output.id(), rows);
    }

    /** A driver that is recorded seldom reaches one of its own gaps further, and one that holds reaches to the end. */
    private static Rows rowsOf(double[] values, Between between) {
        int[] rows = IntStream.range(0, values.length)
                .filter(row -> !Double.isNaN(values[row]))
                .toArray();
        int last = rows[rows.length - 1];
        int gap = rows.length < 2 ? values.length : (last - rows[0]) / (rows.length - 1) - 1;
        return new Rows(rows[0] <= gap ? 0 : rows[0], between == Between.HOLD ? values.length - 1 : last + gap);
    }

    /** The first row in which the drivers of any output are known. */
    public int firstRow() {
        return byOutput.values().stream().mapToInt(Rows::first).min().orElse(0);
    }

    public List<String> notices() {
        return List.copyOf(notices);
    }

    /** Blanks each output outside its rows. */
    public BoundData withoutOtherOutputs(BoundData data) {
        return keeping(data, (rows, row) -> row >= rows.first() && row <= rows.last());
    }

    /** Blanks each output before its rows. Those after them still say best where things stand. */
    public BoundData withoutEarlierOutputs(BoundData data) {
        return keeping(data, (rows, row) -> row >= rows.first());
    }

    private BoundData keeping(BoundData data, BiFunction<Rows, Integer, Boolean> keeps) {
        Map<String, double[]> changed = new HashMap<>();
        byOutput.forEach((id, rows) -> {
            double[] values = data.values(id).clone();
            Arrays.setAll(values, row -> keeps.apply(rows, row) ? values[row] : Double.NaN);
            changed.put(id, values);
        });
        return data.with(changed);
    }
}
