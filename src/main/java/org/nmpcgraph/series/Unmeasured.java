package org.nmpcgraph.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Reach;
import org.nmpcgraph.series.spelling.Names;

/**
 * A graph's measured parameters for which the data have no column.
 *
 * @param canBeLatent those that have a cause and lead to a parameter with a column
 * @param others drivers and dead ends, which would be ill formed if they were latent
 */
public record Unmeasured(List<Parameter> canBeLatent, List<Parameter> others) {
    public Unmeasured {
        canBeLatent = List.copyOf(canBeLatent);
        others = List.copyOf(others);
    }

    public static Unmeasured of(Graph graph, Table table) {
        Bindings bindings = Bindings.of(graph, table);
        Predicate<Parameter> bound =
                parameter -> bindings.columnOf(parameter.id()).isPresent();
        Set<String> observed =
                Reach.upstream(graph, graph.parameters().stream().filter(bound).toList());
        List<Parameter> canBeLatent = new ArrayList<>();
        List<Parameter> others = new ArrayList<>();
        for (Parameter parameter : graph.parameters()) {
            if (parameter.measured() && !bound.test(parameter)) {
                (!parameter.isDriver() && observed.contains(parameter.id()) ? canBeLatent : others).add(parameter);
            }
        }
        return new Unmeasured(canBeLatent, others);
    }

    public Graph madeLatent(Graph graph) {
        Set<String> ids = Set.copyOf(Ids.of(canBeLatent));
        return graph.withComponents(graph.components().stream()
                .map(component ->
                        ids.contains(component.id()) ? ((Parameter) component).withMeasured(false) : component)
                .toList());
    }

    /** A sentence that names those that can be latent; empty if there are none. */
    public Optional<String> offer() {
        return naming(canBeLatent, "These have no column, and can be latent: ");
    }

    /** The same for the others. */
    public Optional<String> obstacle() {
        return naming(
                others,
                "These have no column, and cannot be latent since they have no cause or lead to nothing measured. Give them a column or remove them: ");
    }

    private static Optional<String> naming(List<Parameter> parameters, String lead) {
        return parameters.isEmpty()
                ? Optional.empty()
                : Optional.of(lead
                        + Names.listed(parameters.stream().map(Parameter::name).toList()) + ".");
    }
}
