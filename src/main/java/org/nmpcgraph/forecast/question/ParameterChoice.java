package org.nmpcgraph.forecast.question;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.series.spelling.Names;

/** Finds the parameter that the user typed: by its id, or by its name regardless of case, spaces and accents. */
public final class ParameterChoice {
    private ParameterChoice() {}

    /** Throws an {@code InputException} that lists the candidates, which it calls by the noun, unless just one fits. */
    public static Parameter among(List<Parameter> candidates, String typed, String noun) {
        List<Parameter> named = candidates.stream()
                .filter(candidate -> Names.key(candidate.name()).equals(Names.key(typed)))
                .toList();
        return candidates.stream()
                .filter(candidate -> candidate.id().equals(typed))
                .findFirst()
                .or(() -> named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty())
                .orElseThrow(() -> new InputException(
                        named.isEmpty()
                                ? "The model has no " + noun + " called “" + typed + "”. It has "
                                        + listOf(candidates, Labels::nameOf) + "."
                                : "Several are called “" + typed + "”. Choose by id: " + listOf(named, Parameter::id)
                                        + "."));
    }

    /** What a hint tells the user to type: the name, unless that could mean another of the candidates. */
    public static String wordFor(Parameter parameter, List<Parameter> candidates) {
        boolean isTaken = candidates.stream()
                .anyMatch(other -> !other.equals(parameter)
                        && (other.id().equals(parameter.name())
                                || Names.key(other.name()).equals(Names.key(parameter.name()))));
        return isTaken || parameter.name().startsWith("-") ? parameter.id() : Labels.nameOf(parameter);
    }

    /** The same among the parameters that have an input. */
    public static Parameter forecastIn(Graph graph, String typed) {
        return among(
                graph.parameters().stream()
                        .filter(parameter -> !parameter.isDriver())
                        .toList(),
                typed,
                "forecast parameter");
    }

    /** The same among the drivers that something reads. */
    public static Parameter driverIn(Graph graph, String typed) {
        return among(Scenario.driversOf(graph), typed, "driver");
    }

    private static String listOf(List<Parameter> parameters, Function<Parameter, String> name) {
        return parameters.isEmpty() ? "none" : parameters.stream().map(name).collect(Collectors.joining(", "));
    }
}
