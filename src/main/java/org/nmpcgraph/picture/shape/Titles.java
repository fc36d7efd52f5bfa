package org.nmpcgraph.picture.shape;

import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.StateVariables;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.series.Clock;

/** What the axes of a learned shape are called. Only a quantity that a parameter names can have a unit. */
record Titles(Graph graph, Clock clock, ShownFunction shown) {
    private static final String OWN_SCALE = "relative scale";

    String ofInput(Component function, int index) {
        String source = function.sources().get(index);
        return ComponentType.DIFFERENTIAL.matches(function)
                ? rate(source, shown.readsInPercent(index) ? "%" : unitOf(source))
                : level(source);
    }

    String ofOutput(Component function) {
        boolean isRate = ComponentType.INTEGRATIVE.matches(function);
        return shown.actsInPercentOn()
                .map(output -> isRate ? rate(output, "%") : "Change in " + Sentences.title(graph, output) + " (%)")
                .orElseGet(() -> isRate ? rate(function.id(), unitOf(function.id())) : level(function.id()));
    }

    /** For running text. */
    String ofSurface(Component modulator) {
        return shown.actsInPercentOn()
                .map(output -> Sentences.title(graph, output) + " (change in %)")
                .orElseGet(() -> Labels.withUnit(Sentences.title(graph, modulator.id()), unitOf(modulator.id())));
    }

    private String level(String id) {
        return Labels.withUnit(Sentences.heading(graph, id), unitOf(id));
    }

    private String rate(String id, String unit) {
        String period = switch (clock) {
            case DAYS -> "Daily change in ";
            case MONTHS -> "Monthly change in ";
            case NUMBER -> "Change a unit of time in ";
        };
        return Labels.withUnit(period + Sentences.title(graph, id), unit);
    }

    /** Only a formula fixes the scale of a quantity that is not measured, whatever unit the user gave it. */
    private String unitOf(String id) {
        return new StateVariables(graph)
                .namesOf(id).stream()
                        .filter(Parameter::measured)
                        .map(Parameter::unit)
                        .findFirst()
                        .orElse(
                                graph.get(new StateVariables(graph).originOf(id))
                                                        .law()
                                                == null
                                        ? OWN_SCALE
                                        : "");
    }
}
