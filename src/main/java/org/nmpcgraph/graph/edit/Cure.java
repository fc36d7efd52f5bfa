package org.nmpcgraph.graph.edit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.StateVariables;
import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.graph.rules.Rule;
import org.nmpcgraph.graph.words.Labels;

/**
 * The obvious way out of a problem.
 *
 * @param title what the button says
 */
public record Cure(String title, UnaryOperator<Graph> edit) {

    /** Empty where only the user can know what was meant. */
    public static Optional<Cure> of(Graph graph, Problem problem) {
        List<Component> concerned = problem.components().stream()
                .flatMap(id -> graph.find(id).stream())
                .toList();
        return concerned.isEmpty() ? Optional.empty() : Rule.of(problem).map(rule -> of(rule, graph, concerned));
    }

    private static @Nullable Cure of(Rule rule, Graph graph, List<Component> concerned) {
        Component culprit = concerned.get(0);
        String id = culprit.id();
        return switch (rule) {
            case UNUSED_OUTPUT -> new Cure("Remove it", current -> Removal.looseEnds(current, List.of(id)));
            case MISSING_INPUT, TOO_FEW_INPUTS ->
                new Cure(
                        culprit.sources().isEmpty() || graph.consumersOf(id).isEmpty() ? "Remove it" : "Simplify it",
                        current -> Removal.looseEnds(current, List.of(id)));
            case TOO_MANY_INPUTS ->
                replacing("Make it a summator", ((Operator) culprit).withKind(Operator.Kind.SUMMATOR));
            case REPEATED_INPUT ->
                cutting(
                        "Remove the repeat",
                        graph,
                        culprit,
                        concerned.get(concerned.size() - 1).id());
            case DIRECT_FEEDBACK ->
                culprit instanceof Coupling coupling
                        ? replacing("Let it build up", coupling.withKind(Coupling.Kind.INTEGRATIVE))
                        : cutting("Remove that link", graph, culprit, id);
            case MISPLACED_DELAY -> replacing("Remove the delay", ((Coupling) culprit).withDelay(Delay.NONE));
            case MISPLACED_START -> replacing("Remove the value", ((Parameter) culprit).withStart(null));
            case FORMULA_AGAINST_ARROW ->
                culprit instanceof Coupling ? new Cure("Flip the arrow", new Arrow(id, Arrow.OUTPUT)::flippedIn) : null;
            case LATENT_DRIVER -> replacing("Make it measured", ((Parameter) culprit).withMeasured(true));
            case EMPTY_RANGE -> ofEmptyRange((Parameter) culprit);
            case ISOLATED_PARAMETER -> new Cure("Remove it", current -> Removal.components(current, Set.of(id)));
            case DUPLICATE_NAME -> new Cure("Number them", current -> numbered(current, Ids.of(concerned)));
            case BAD_FORMULA,
                    NO_SOURCE,
                    NO_EVIDENCE,
                    PARAMETER_RING,
                    DISJOINT_RANGES,
                    NOTHING_TO_PREDICT,
                    LOOP_WITHOUT_DELAY -> null;
        };
    }

    private static Cure replacing(String title, Component cured) {
        return new Cure(
                title,
                current ->
                        current.with(cured.withPosition(current.get(cured.id()).position())));
    }

    /** Cuts the last link by which a quantity enters a function. */
    private static Cure cutting(String title, Graph graph, Component function, String quantity) {
        StateVariables variables = new StateVariables(graph);
        Link last = Link.into(function).stream()
                .filter(link -> variables.originOf(link.source()).equals(variables.originOf(quantity)))
                .reduce((earlier, later) -> later)
                .orElseThrow();
        return new Cure(title, current -> Removal.link(current, last));
    }

    private static Cure ofEmptyRange(Parameter parameter) {
        Range range = parameter.range();
        return range.min() > range.max()
                ? replacing(
                        "Swap the limits",
                        parameter.withRange(new Range(/* min= */ range.max(), /* max= */ range.min())))
                : replacing("Clear the range", parameter.withRange(Range.UNBOUNDED));
    }

    private static Graph numbered(Graph graph, List<String> namesakes) {
        Graph result = graph;
        for (String id : namesakes.subList(1, namesakes.size())) {
            Parameter parameter = (Parameter) result.get(id);
            result = result.with(parameter.withName(UnusedNames.unused(result, Labels.nameOf(parameter))));
        }
        return result;
    }
}
