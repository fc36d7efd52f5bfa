package org.nmpcgraph.graph.law;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Digraph;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Reach;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.StateVariables;

/**
 * The part of a graph that only computes: formulas whose constants are all given and that lead to nothing measured, with the sums and parameters around them. It takes no part in calibration, and is worked out from the forecasts of the parameters that it reads.
 */
public final class Definitions {
    private Definitions() {}

    public static Set<String> in(Graph graph) {
        return in(graph, Parameter::measured);
    }

    /** The ids of its components, given which parameters have measurements. */
    public static Set<String> in(Graph graph, Predicate<Parameter> isMeasured) {
        if (graph.components().stream().allMatch(component -> component.law() == null)) {
            return Set.of();
        }
        Set<String> observed = Reach.upstream(
                graph,
                graph.parameters().stream()
                        .filter(parameter -> parameter.isDriver() || isMeasured.test(parameter))
                        .toList());
        Predicate<Component> isUnobserved = component -> !observed.contains(component.id());
        List<Component> formulas = graph.components().stream()
                .filter(isUnobserved.and(component -> component.law() != null))
                .toList();
        return Reach.downstream(
                graph,
                Reach.upstream(graph, formulas).stream()
                        .map(graph::get)
                        .filter(isUnobserved)
                        .toList());
    }

    /** Whether a component's value follows from those of its inputs at the same row, with nothing to learn. */
    public static boolean isComputable(Component component) {
        Law law = component.law();
        ComponentType type = ComponentType.of(component);
        return !type.isLearned()
                || (law != null
                        && law.learned().isEmpty()
                        && !type.hasMemory()
                        && !(component instanceof Coupling coupling && coupling.isDelayed()));
    }

    /** What a computable component with inputs gives. Its symbols are the ids of those inputs. */
    public static LawExpression expressionOf(Component component) {
        Law law = component.law();
        List<String> sources = component.sources();
        if (law != null) {
            return law.withGivenValues()
                    .replacing(input -> new LawExpression.Symbol(sources.get(input.equals(LawExpression.X) ? 0 : 1)));
        }
        LawExpression first = new LawExpression.Symbol(sources.get(0));
        if (!(component instanceof Operator summator)) {
            return first;
        }
        LawExpression sum = summator.inputs().get(0).sign() == Sign.PLUS
                ? first
                : new LawExpression.Applied(LawOperation.NEGATE, first);
        for (Operator.Input term : summator.inputs().subList(1, sources.size())) {
            sum = new LawExpression.Applied(
                    term.sign() == Sign.PLUS ? LawOperation.ADD : LawOperation.SUBTRACT,
                    sum,
                    new LawExpression.Symbol(term.from()));
        }
        return sum;
    }

    /**
     * By component id, the series that follow from those of some parameters.
     *
     * @param given by parameter id, all of one length
     */
    public static Map<String, double[]> valuesFrom(Graph graph, Map<String, double[]> given) {
        StateVariables variables = new StateVariables(graph);
        Map<String, double[]> values = new HashMap<>(given);
        graph.parameters().stream()
                .filter(parameter -> given.containsKey(parameter.id()))
                .forEach(
                        parameter -> values.putIfAbsent(variables.originOf(parameter.id()), given.get(parameter.id())));
        List<String> open = Ids.of(graph.components()).stream()
                .filter(id -> !values.containsKey(id))
                .toList();
        for (List<String> group :
                Digraph.stronglyConnected(open, id -> graph.get(id).sources())) {
            Component component = graph.get(group.get(0));
            if (isComputable(component)
                    && !component.sources().isEmpty()
                    && values.keySet().containsAll(component.sources())) {
                LawExpression expression = expressionOf(component);
                Range range = component instanceof Parameter parameter ? parameter.range() : Range.UNBOUNDED;
                double[] own = new double[given.values().iterator().next().length];
                Arrays.setAll(
                        own,
                        row -> range.clamp(
                                expression.valueWith(source -> Objects.requireNonNull(values.get(source))[row])));
                values.put(component.id(), own);
            }
        }
        return values;
    }
}
