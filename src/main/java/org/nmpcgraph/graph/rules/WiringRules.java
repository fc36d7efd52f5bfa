package org.nmpcgraph.graph.rules;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.StateVariables;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Sentences;

/** The rules about one function's own inputs and output. */
record WiringRules(Graph graph, StateVariables variables, Consumer<Problem> report) {

    void check() {
        for (Component component : graph.components()) {
            if (!(component instanceof Parameter)) {
                checkInputCount(component);
                checkRepeatedInputs(component);
                checkDirectFeedback(component);
                checkDelay(component);
                checkOutput(component);
            }
        }
    }

    private void checkInputCount(Component function) {
        int count = function.sources().size();
        ComponentType type = ComponentType.of(function);
        String has = count == 0 ? "has no input." : "has only one input.";
        if (function instanceof Coupling && count == 0) {
            complain(Rule.MISSING_INPUT, function, has + " Link its cause to it, or remove it.");
        } else if (type == ComponentType.SUMMATOR && count < 2) {
            complain(Rule.TOO_FEW_INPUTS, function, has + " It needs two or more to add up.");
        } else if (type == ComponentType.MODULATOR && count < 2) {
            complain(Rule.MISSING_INPUT, function, has + " It needs exactly two.");
        } else if (type == ComponentType.MODULATOR && count > 2) {
            complain(
                    Rule.TOO_MANY_INPUTS,
                    function,
                    "has " + count + " inputs, but takes exactly two. Chain two modulators, or use a summator.");
        }
    }

    private void checkRepeatedInputs(Component function) {
        Set<String> seen = new HashSet<>();
        Set<String> reported = new HashSet<>();
        for (String source : function.sources()) {
            String variable = variables.originOf(source);
            if (!seen.add(variable) && reported.add(variable)) {
                report.accept(Rule.REPEATED_INPUT.brokenBy(
                        Stream.of(function.id(), source).distinct().toList(),
                        Labels.of(graph, function.id()) + " takes " + Sentences.quantity(graph, source)
                                + " more than once. Keep one of the links."));
            }
        }
    }

    private void checkDirectFeedback(Component function) {
        if (!ComponentType.of(function).hasMemory()
                && function.sources().stream().map(variables::originOf).anyMatch(function.id()::equals)) {
            complain(
                    Rule.DIRECT_FEEDBACK,
                    function,
                    "takes its own output as an input. Remove that link, or put an integrative coupling in the loop.");
        }
    }

    private void checkDelay(Component function) {
        if (function instanceof Coupling coupling
                && coupling.isDelayed()
                && coupling.input() != null
                && !(graph.get(variables.originOf(coupling.input())) instanceof Parameter)) {
            complain(
                    Rule.MISPLACED_DELAY,
                    function,
                    "has a delay, but only a link that reads a driver can have one. Remove the delay, or let the"
                            + " link act gradually.");
        }
    }

    private void checkOutput(Component function) {
        if (graph.consumersOf(function.id()).isEmpty()) {
            complain(Rule.UNUSED_OUTPUT, function, "feeds nothing. Link it to what it influences, or remove it.");
        }
    }

    private void complain(Rule rule, Component function, String complaint) {
        report.accept(rule.brokenBy(function, Labels.of(graph, function.id()) + " " + complaint));
    }
}
