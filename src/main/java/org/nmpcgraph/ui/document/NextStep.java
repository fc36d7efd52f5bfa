package org.nmpcgraph.ui.document;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.graph.rules.Rule;
import org.nmpcgraph.graph.words.Labels;

/** Tells what is merely unfinished from what is wrong, and words it as the thing to do next. */
public final class NextStep {
    private static final Set<Rule> UNFINISHED = EnumSet.of(
            Rule.NOTHING_TO_PREDICT,
            Rule.ISOLATED_PARAMETER,
            Rule.LATENT_DRIVER,
            Rule.MISSING_INPUT,
            Rule.TOO_FEW_INPUTS,
            Rule.UNUSED_OUTPUT,
            Rule.NO_EVIDENCE);

    private NextStep() {}

    /** Whether a link that is yet to be drawn is all that is wrong. */
    public static boolean isOne(Problem problem) {
        return Rule.of(problem).filter(UNFINISHED::contains).isPresent();
    }

    /** The next step, or else the problem's own message. */
    public static String wordsFor(Graph graph, Problem problem) {
        Optional<Component> subject = problem.components().stream().findFirst().flatMap(graph::find);
        return Rule.of(problem)
                .filter(UNFINISHED::contains)
                .map(rule -> subject.map(component -> stepFor(rule, component, Labels.of(graph, component.id())))
                        .orElseGet(() -> firstSteps(graph)))
                .orElse(problem.message());
    }

    private static String firstSteps(Graph graph) {
        return switch (graph.parameters().size()) {
            case 0 -> "Double-click the canvas to add the quantity that you want to forecast.";
            case 1 -> "Add another quantity, so that one can influence the other.";
            default -> "Drag from a cause to the measured quantity that you want to forecast.";
        };
    }

    private static String stepFor(Rule rule, Component component, String name) {
        return switch (rule) {
            case ISOLATED_PARAMETER -> "Link “" + name + "” to what it influences, or link a cause to it.";
            case LATENT_DRIVER -> "Link a cause to “" + name + "”, so that the model can infer it.";
            case UNUSED_OUTPUT -> "Link " + name + " to what it influences.";
            case NO_EVIDENCE -> "Link the result of " + name + " onward to something measured.";
            default -> "Link " + (component.sources().isEmpty() ? "a" : "a second") + " cause to " + name + ".";
        };
    }
}
