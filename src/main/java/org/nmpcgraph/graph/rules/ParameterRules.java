package org.nmpcgraph.graph.rules;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Reach;
import org.nmpcgraph.graph.StateVariables;
import org.nmpcgraph.graph.words.Labels;

/** The rules about parameters: their role, range and name. */
record ParameterRules(Graph graph, StateVariables variables, Consumer<Problem> report) {

    void check() {
        List<Parameter> parameters = graph.parameters();
        parameters.forEach(this::checkAlone);
        for (String origin : variables.namedOrigins()) {
            checkRing(origin);
            checkRangesOverlap(variables.namesOf(origin));
        }
        checkNames(parameters);
        if (parameters.stream().noneMatch(Parameter::isOutput)) {
            report.accept(Rule.NOTHING_TO_PREDICT.brokenBy(
                    List.of(), "There is nothing to predict yet. Draw a link from a cause to a measured parameter."));
        }
    }

    private void checkAlone(Parameter parameter) {
        if (parameter.isDriver() && !parameter.measured()) {
            complain(
                    Rule.LATENT_DRIVER,
                    parameter,
                    "is latent, but nothing influences it. Link a cause to it, or make it measured.");
        } else if (parameter.isDriver() && graph.consumersOf(parameter.id()).isEmpty()) {
            complain(Rule.ISOLATED_PARAMETER, parameter, "is not linked to anything, so the model ignores it.");
        }
        if (parameter.range().isEmpty()) {
            complain(Rule.EMPTY_RANGE, parameter, "has an empty range. Its minimum must be below its maximum.");
        }
    }

    private void checkRing(String origin) {
        if (graph.get(origin) instanceof Parameter parameter && !parameter.isDriver()) {
            List<String> ring = List.copyOf(Reach.upstream(graph, List.of(parameter)));
            report.accept(Rule.PARAMETER_RING.brokenBy(
                    ring,
                    "The ring through " + Labels.list(graph, ring)
                            + " holds only parameters, so nothing gives it a value. Put a coupling in it."));
        }
    }

    private void checkRangesOverlap(List<Parameter> names) {
        Range shared = Range.UNBOUNDED;
        for (Parameter name : names) {
            shared = name.range().isEmpty() ? shared : shared.intersect(name.range());
        }
        if (shared.isEmpty()) {
            List<String> ids = Ids.of(names);
            report.accept(Rule.DISJOINT_RANGES.brokenBy(
                    ids,
                    "The parameters " + Labels.list(graph, ids)
                            + " name the same quantity, but their ranges do not overlap. Widen a range."));
        }
    }

    private void checkNames(List<Parameter> parameters) {
        parameters.stream()
                .collect(Collectors.groupingBy(Labels::nameOf, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, namesakes) -> {
                    if (namesakes.size() > 1) {
                        report.accept(Rule.DUPLICATE_NAME.brokenBy(
                                Ids.of(namesakes),
                                namesakes.size() + " parameters are called " + name
                                        + ". Rename them, so that their results can be told apart."));
                    }
                });
    }

    private void complain(Rule rule, Parameter parameter, String complaint) {
        report.accept(rule.brokenBy(parameter, "The parameter " + Labels.nameOf(parameter) + " " + complaint));
    }
}
