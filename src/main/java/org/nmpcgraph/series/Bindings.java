package org.nmpcgraph.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;

/** Which column each measured parameter reads, and what is amiss. Unlike {@link BoundData} it never throws. */
public final class Bindings {
    private final Graph graph;
    private final DerivedTable derived;

    private final Map<String, Column> columnsByParameter = new HashMap<>();

    /**
     * A parameter that cannot get its values.
     *
     * @param blocking whether it is a driver that something reads, so that nothing can be simulated
     */
    public record Mismatch(Parameter parameter, boolean blocking, String message) {}

    private Bindings(Graph graph, Table loaded) {
        this.graph = graph;
        derived = DerivedTable.of(loaded, graph);
        for (Parameter parameter : graph.parameters()) {
            List<Column> matches = derived.index().matching(parameter.columnName());
            if (parameter.measured() && matches.size() == 1) {
                columnsByParameter.put(parameter.id(), matches.get(0));
            }
        }
    }

    public static Bindings of(Graph graph, Table table) {
        return new Bindings(graph, table);
    }

    public Categories categories() {
        return derived.categories();
    }

    /** The loaded table, followed by its categories as numbers and by the derived columns that could be computed. */
    public Table table() {
        return derived.table();
    }

    /** The parameter's column, with its gaps unfilled. */
    public Optional<Column> columnOf(String parameterId) {
        return Optional.ofNullable(columnsByParameter.get(parameterId));
    }

    public List<Parameter> parametersOf(Column column) {
        return graph.parameters().stream()
                .filter(parameter -> columnOf(parameter.id())
                        .filter(bound -> bound.name().equals(column.name()))
                        .isPresent())
                .toList();
    }

    /** Why the derived column of this name is absent from the table. */
    public Optional<String> faultOfDerived(String name) {
        return derived.faultOf(name);
    }

    public List<Mismatch> mismatches() {
        List<Mismatch> mismatches = new ArrayList<>();
        for (Parameter parameter : graph.parameters()) {
            if (parameter.measured()) {
                boolean needed = parameter.isDriver()
                        && !graph.consumersOf(parameter.id()).isEmpty();
                String subject = (parameter.isDriver() ? "The driver “" : "The parameter “") + parameter.name() + "” ";
                faultOf(parameter).ifPresent(fault -> mismatches.add(new Mismatch(parameter, needed, subject + fault)));
            }
        }
        return mismatches;
    }

    private Optional<String> faultOf(Parameter parameter) {
        Column column = columnsByParameter.get(parameter.id());
        if (column == null) {
            String name = parameter.columnName();
            return Optional.of("has no values: " + derived.faultOf(name).orElseGet(() -> derived.whyNotFound(name)));
        }
        if (column.isEmpty()) {
            return Optional.of("has no values: its column “" + column.name() + "” is empty.");
        }
        return parameter.isDriver() ? leakOfOutput(column) : Optional.empty();
    }

    /** A driver that comes from an output's column would let a forecast read the answer. */
    private Optional<String> leakOfOutput(Column driverColumn) {
        String origin = derived.originOf(driverColumn);
        return graph.outputs().stream()
                .filter(output -> columnOf(output.id())
                        .filter(column -> derived.originOf(column).equals(origin))
                        .isPresent())
                .findFirst()
                .map(output -> "comes from column “" + origin + "”, as does “" + output.name()
                        + "”, which is to be forecast, so its future is not known. Draw a link from “" + output.name()
                        + "” instead.");
    }
}
