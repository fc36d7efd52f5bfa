package org.nmpcgraph.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.series.spelling.Counts;
import org.nmpcgraph.series.spelling.PlainNumber;

/** A table as one graph sees it: values by parameter, with derived columns computed and the drivers' gaps filled. */
public final class BoundData {
    private final TimeAxis time;
    private final Map<String, double[]> valuesByParameter;
    private final List<String> notices;

    private BoundData(TimeAxis time, Map<String, double[]> values, List<String> notices) {
        this.time = time;
        this.valuesByParameter = Map.copyOf(values);
        this.notices = List.copyOf(notices);
    }

    /**
     * Binds the table to the graph.
     *
     * @throws InputException naming every driver that something reads and that has no values
     */
    public static BoundData of(Graph graph, Table table) {
        Bindings bindings = Bindings.of(graph, table);
        String blocking = bindings.mismatches().stream()
                .filter(Bindings.Mismatch::blocking)
                .map(Bindings.Mismatch::message)
                .collect(Collectors.joining("\n"));
        if (!blocking.isEmpty()) {
            throw new InputException(blocking);
        }
        Map<String, double[]> values = new HashMap<>();
        List<String> notices = new ArrayList<>();
        for (Parameter parameter : graph.parameters()) {
            Column column = bindings.columnOf(parameter.id()).orElse(null);
            if (column == null) {
                values.put(parameter.id(), Column.blank(table.rowCount()));
                continue;
            }
            bindings.categories().notice(column.name(), graph.categoryScores()).ifPresent(notices::add);
            boolean fill = parameter.isDriver() && !column.isEmpty();
            values.put(parameter.id(), fill ? filled(parameter, column, table.time(), notices) : column.values());
        }
        return new BoundData(table.time(), values, notices);
    }

    /** The values of several records, one after another. Unless there is just one, the rows are merely counted. */
    public static BoundData stacked(List<BoundData> records) {
        if (records.size() == 1) {
            return records.get(0);
        }
        Map<String, double[]> values = new HashMap<>();
        records.get(0)
                .valuesByParameter
                .keySet()
                .forEach(id -> values.put(
                        id,
                        records.stream()
                                .flatMapToDouble(own -> Arrays.stream(own.values(id)))
                                .toArray()));
        return new BoundData(
                TimeAxis.counting(
                        records.stream().mapToInt(own -> own.time.size()).sum()),
                values,
                List.of());
    }

    public TimeAxis time() {
        return time;
    }

    /** One value a row, NaN where a non-driver was not measured. The array is shared: do not write to it. */
    public double[] values(String parameterId) {
        double[] values = valuesByParameter.get(parameterId);
        if (values == null) {
            throw new IllegalArgumentException("No parameter has the id " + parameterId);
        }
        return values;
    }

    /** What was filled in, in sentences for the user. */
    public List<String> notices() {
        return notices;
    }

    /** The same rows, with other values for some parameters. */
    public BoundData with(Map<String, double[]> changed) {
        Map<String, double[]> values = new HashMap<>(valuesByParameter);
        values.putAll(changed);
        return new BoundData(time, values, notices);
    }

    /** The rows from {@code from} up to but not including {@code to}. */
    public BoundData slice(int from, int to) {
        Map<String, double[]> sliced = new HashMap<>();
        valuesByParameter.forEach((id, values) -> sliced.put(id, Arrays.copyOfRange(values, from, to)));
        return new BoundData(time.slice(from, to), sliced, notices);
    }

    private static double[] filled(Parameter driver, Column column, TimeAxis time, List<String> notices) {
        GapFill fill = GapFill.of(column, time, driver.between());
        String subject = "“" + driver.name() + "”";
        if (fill.leading() > 0) {
            notices.add(subject + " begins at " + time.label(fill.leading()) + "; its first value stands in for the "
                    + Counts.of(fill.leading(), "row") + " before.");
        }
        if (fill.inner() > 0) {
            notices.add(subject + ": " + Counts.of(fill.inner(), "gap") + " filled "
                    + GapFill.describe(driver.between()) + ".");
        }
        if (fill.trailing() > 0) {
            int last = time.size() - 1 - fill.trailing();
            notices.add(subject + " ends at " + time.label(last) + " and is held at its last value, "
                    + PlainNumber.format(fill.values()[last]) + ", for " + Counts.of(fill.trailing(), "row") + ".");
        }
        return fill.values();
    }
}
