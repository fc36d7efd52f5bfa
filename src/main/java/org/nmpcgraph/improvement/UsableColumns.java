package org.nmpcgraph.improvement;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Steering;
import org.nmpcgraph.graph.edit.UnusedNames;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Thresholds;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.series.BetweenHint;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.spelling.Names;

/** The columns of a table that could be drivers, and why the others cannot. */
final class UsableColumns {

    private final List<Column> usable = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Table table;
    private final Steering steering;
    private final List<Column> outputs;

    /** By the name that a parameter knows its column by. */
    private final Map<String, Column> byName = new HashMap<>();

    UsableColumns(Graph graph, Records records) {
        table = records.stacked(graph);
        Table first = records.tables().get(0);
        Collection<String> categories = Bindings.of(graph, first).categories().names();
        Bindings bindings = Bindings.of(graph, table);
        steering = graph.steering();
        outputs = graph.outputs().stream()
                .flatMap(output -> bindings.columnOf(output.id()).stream())
                .toList();
        for (Column column : bindings.table().columns()) {
            String name = column.name();
            List<Parameter> readers = bindings.parametersOf(column);
            byName.put(name, column);
            readers.forEach(reader -> byName.put(reader.columnName(), column));
            boolean isIdleCategory = readers.isEmpty()
                    && categories.contains(name)
                    && !graph.categoryScores().containsKey(name);
            boolean isDerived = first.column(name).isEmpty()
                    && graph.derivedColumns().stream()
                            .anyMatch(own -> own.name().equals(name));
            if (readers.stream().allMatch(Parameter::isDriver) && !isDerived && !isIdleCategory) {
                boolean isBarred = readers.isEmpty() && steering.useOf(name) == Steering.ColumnUse.BARRED;
                String fault = isBarred ? "you have barred it" : faultOf(column, records);
                if (fault.isEmpty()) {
                    usable.add(column);
                } else if (readers.isEmpty()) {
                    notes.add(Names.quoted(name) + " is left out: " + fault + ".");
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

    /** Empty if it has none. */
    private String faultOf(Column column, Records records) {
        double[] values = column.values();
        int[] rows = Vectors.present(values);
        if (rows.length < 2 || rows[rows.length - 1] - rows[0] < (1 - Thresholds.NOTABLE) * (values.length - 1)) {
            return "it has no values for much of the history";
        }
        if (!Errors.varies(values)) {
            return "it is constant";
        }
        Predicate<Table> lacksIt = own -> own.texts().isEmpty()
                && own.column(column.name()).filter(Column::isEmpty).isPresent();
        return outputs.stream()
                .filter(output -> Twin.isCopy(column, output))
                .map(output -> "it is a copy of " + Names.quoted(output.name()))
                .findFirst()
                .orElse(records.tables().stream().anyMatch(lacksIt) ? "some record has no values of it" : "");
    }
}
