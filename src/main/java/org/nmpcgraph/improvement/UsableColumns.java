package org.nmpcgraph.improvement;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.DerivedColumn;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Steering;
import org.nmpcgraph.graph.edit.UnusedNames;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.series.BetweenHint;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.Categories;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;

/** The columns of a table that could be drivers, and why the others cannot. */
final class UsableColumns {
    /** A copy in other units departs from the output by no more than its rounding, or else this share of its spread. */
    private static final double COPY = 1e-4;

    /** A column must reach over this share of the rows, or its gaps would be guessed. */
    private static final double LEAST_REACH = 0.9;

    private final List<Column> usable = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Table table;
    private final Steering steering;
    private final List<Column> outputs;

    /** By the name that a parameter knows its column by. */
    private final Map<String, Column> byName = new HashMap<>();

    UsableColumns(Graph graph, Records records) {
        table = records.stacked(graph);
        Categories categories = Bindings.of(graph, records.tables().get(0)).categories();
        Set<String> derived = graph.derivedColumns().stream()
                .map(DerivedColumn::name)
                .filter(name -> records.tables().get(0).column(name).isEmpty())
                .collect(Collectors.toSet());
        Bindings bindings = Bindings.of(graph, table);
        steering = graph.steering();
        outputs = graph.outputs().stream()
                .flatMap(output -> bindings.columnOf(output.id()).stream())
                .toList();
        for (Column column : bindings.table().columns()) {
            List<Parameter> readers = bindings.parametersOf(column);
            byName.put(column.name(), column);
            readers.forEach(reader -> byName.put(reader.columnName(), column));
            boolean isIdleCategory = readers.isEmpty()
                    && categories.names().contains(column.name())
                    && !graph.categoryScores().containsKey(column.name());
            if (readers.stream().allMatch(Parameter::isDriver) && !derived.contains(column.name()) && !isIdleCategory) {
                Optional<String> fault = Optional.of("you have barred it")
                        .filter(any -> readers.isEmpty() && steering.useOf(column.name()) == Steering.ColumnUse.BARRED)
                        .or(() -> faultOf(column, outputs))
                        .or(() -> Optional.of("some record has no values of it")
                                .filter(any -> records.tables().stream()
                                        .anyMatch(own -> own.column(column.name())
                                                        .filter(Column::isEmpty)
                                                        .isPresent()
                                                && own.texts().isEmpty())));
                if (fault.isEmpty()) {
                    usable.add(column);
                } else if (readers.isEmpty()) {
                    notes.add("“" + column.name() + "” is left out: " + fault.get() + ".");
                }
            }
        }
    }

    List<Column> usable() {
        return usable;
    }

    List<String> notes() {
        return notes;
    }

    Steering.ColumnUse useOf(Parameter parameter) {
        return Optional.ofNullable(byName.get(parameter.columnName()))
                .map(column -> steering.useOf(column.name()))
                .orElse(Steering.ColumnUse.OPEN);
    }

    boolean isUnknown(Parameter parameter) {
        return parameter.isDriver() && useOf(parameter) == Steering.ColumnUse.UNKNOWN;
    }

    /** Whether the user lets a parameter become a cause of an output. */
    boolean admit(Parameter cause, Parameter output) {
        return useOf(cause) != Steering.ColumnUse.BARRED
                && !steering.refuses(Change.Kind.COLUMN.refusalOf(List.of(cause, output), ""));
    }

    /** Nothing once the user has said whether the driver's future will be known. */
    Optional<Twin> questionOn(Parameter driver) {
        return Stream.ofNullable(byName.get(driver.columnName()))
                .filter(any -> driver.isDriver() && useOf(driver) == Steering.ColumnUse.OPEN)
                .flatMap(column -> outputs.stream().flatMap(output -> Twin.of(column, output).stream()))
                .findFirst();
    }

    boolean isUsable(Graph graph, Parameter driver) {
        return Bindings.of(graph, table)
                .columnOf(driver.id())
                .filter(usable::contains)
                .isPresent();
    }

    /** The graph with a driver, linked or not, for every usable column. */
    Graph allIn(Graph graph) {
        Graph full = graph;
        for (Column column : usable) {
            full = full.with(driverFor(full, column));
        }
        return full;
    }

    /** The same, and for every category too, so that each can be scored. */
    static Graph withCategories(Graph graph, Records records) {
        Graph full = new UsableColumns(graph, records).allIn(graph);
        Bindings bindings = Bindings.of(graph, records.tables().get(0));
        for (String name : bindings.categories().names()) {
            Column column = bindings.table().column(name).orElseThrow();
            full = bindings.parametersOf(column).isEmpty() ? full.with(parameterFor(full, column)) : full;
        }
        return full;
    }

    /** The driver that reads a column, or a new one that would. */
    Parameter driverFor(Graph graph, Column column) {
        return Bindings.of(graph, table).parametersOf(column).stream()
                .findFirst()
                .orElseGet(() -> parameterFor(graph, column)
                        .withBetween(BetweenHint.of(column).orElse(Between.LINEAR)));
    }

    /** Named like the column, and with its name as id too where that is free. */
    static Parameter parameterFor(Graph graph, Column column) {
        String name = UnusedNames.unused(graph, column.name());
        String id = graph.find(name).isEmpty() && !name.isBlank() ? name : Ids.fresh(Parameter.class, graph);
        return Parameter.of(id, name)
                .withUnit(column.unit())
                .withColumn(name.equals(column.name()) ? null : column.name());
    }

    private static Optional<String> faultOf(Column column, List<Column> outputs) {
        double[] values = column.values();
        int[] rows = IntStream.range(0, values.length)
                .filter(row -> !Double.isNaN(values[row]))
                .toArray();
        if (rows.length < 2 || rows[rows.length - 1] - rows[0] < LEAST_REACH * (values.length - 1)) {
            return Optional.of("it has no values for much of the history");
        }
        if (Arrays.stream(rows).allMatch(row -> values[row] == values[rows[0]])) {
            return Optional.of("it is constant");
        }
        return outputs.stream()
                .filter(output -> isCopy(values, output.values()))
                .findFirst()
                .map(output -> "it is a copy of “" + output.name() + "”");
    }

    /** Two steady trends are copies of each other too, but then neither tells anything of the other. */
    private static boolean isCopy(double[] one, double[] other) {
        int[] rows = IntStream.range(0, one.length)
                .filter(row -> !Double.isNaN(one[row] + other[row]))
                .toArray();
        double[] own = Arrays.stream(rows).mapToDouble(row -> one[row]).toArray();
        double[] theirs = Arrays.stream(rows).mapToDouble(row -> other[row]).toArray();
        double apart = Math.sqrt(Math.max(0, 1 - Math.pow(Errors.correlation(own, theirs), 2)));
        double rounding = Math.hypot(
                lastDigitOf(own) / Scale.of(own).spread(),
                lastDigitOf(theirs) / Scale.of(theirs).spread());
        // Rounding to a digit is off by 0.29 of it. Whole numbers are too coarse to tell a copy by.
        return rows.length > 2 && apart < Math.max(COPY, Math.min(0.35 * rounding, 300 * COPY));
    }

    /** The value of the finest decimal place that the values use. */
    private static double lastDigitOf(double[] values) {
        return Math.pow(
                10,
                -Arrays.stream(values)
                        .mapToInt(value ->
                                BigDecimal.valueOf(value).stripTrailingZeros().scale())
                        .max()
                        .orElse(0));
    }
}
