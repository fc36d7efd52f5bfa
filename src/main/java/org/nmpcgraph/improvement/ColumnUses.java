package org.nmpcgraph.improvement;

import java.util.List;
import java.util.Map;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Steering;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.spelling.Names;

/** Ties what the user says of columns to the data. */
public final class ColumnUses {
    private ColumnUses() {}

    /** The names of the columns that could be causes in a graph: all but its outputs'. */
    public static List<String> namesIn(Graph graph, Table table) {
        Bindings bindings = Bindings.of(graph, Records.of(graph, table).tables().get(0));
        return bindings.table().columns().stream()
                .filter(column -> bindings.parametersOf(column).stream().allMatch(Parameter::isDriver))
                .map(Column::name)
                .toList();
    }

    /** Takes names as loosely as a parameter does, and throws an {@link InputException} for one that is no column's. */
    public static Graph stated(Graph graph, Table table, Map<String, Steering.ColumnUse> uses) {
        Graph steered = graph;
        for (Map.Entry<String, Steering.ColumnUse> use : uses.entrySet()) {
            Graph wanting = graph.withComponents(List.of(Parameter.of("wanted", use.getKey())));
            Column column = Bindings.of(
                            wanting, Records.of(graph, table).tables().get(0))
                    .columnOf("wanted")
                    .orElseThrow(() -> new InputException("The data have no column " + Names.quoted(use.getKey())
                            + ". The possible causes are " + Names.listed(namesIn(graph, table)) + "."));
            steered = steered.steered(steering -> steering.with(column.name(), use.getValue()));
        }
        return steered;
    }
}
