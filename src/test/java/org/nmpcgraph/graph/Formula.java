package org.nmpcgraph.graph;

import java.util.Locale;
import java.util.stream.Collectors;

/** Writes what feeds a parameter as a formula, so that tests compare structure and not ids or positions. */
public final class Formula {
    private Formula() {}

    /** For example {@code integrative++(summator(+synchronous++(Rain), -Evaporation))}. */
    public static String of(Graph graph, String parameterName) {
        Parameter parameter = graph.parameters().stream()
                .filter(candidate -> candidate.name().equals(parameterName))
                .findFirst()
                .orElseThrow();
        return term(graph, parameter.input());
    }

    private static String term(Graph graph, String id) {
        if (id == null) {
            return "nothing";
        }
        Component component = graph.get(id);
        String type = ComponentType.of(component).name().toLowerCase(Locale.ROOT);
        if (component instanceof Coupling coupling) {
            return type + coupling.variant().symbol() + "(" + term(graph, coupling.input()) + ")";
        }
        if (component instanceof Operator operator) {
            return operator.inputs().stream()
                    .map(input -> input.sign().symbol() + term(graph, input.from()))
                    .collect(Collectors.joining(", ", type + "(", ")"));
        }
        return ((Parameter) component).name();
    }
}
