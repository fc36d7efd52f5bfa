package org.nmpcgraph.graph.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;

/** Takes things out of a graph. */
public final class Removal {
    private Removal() {}

    /** Removes exactly these components and their links. */
    public static Graph components(Graph graph, Set<String> ids) {
        return graph.withComponents(graph.components().stream()
                .filter(component -> !ids.contains(component.id()))
                .map(component -> Inputs.rewired(
                        component, link -> Optional.of(link.source()).filter(source -> !ids.contains(source))))
                .toList());
    }

    /** Removes exactly this link. */
    public static Graph link(Graph graph, Link removed) {
        return graph.with(Inputs.rewired(
                graph.get(removed.target()),
                link -> link.equals(removed) ? Optional.empty() : Optional.of(link.source())));
    }

    /** Removes a link together with the couplings, operators and hidden stages that served only it. */
    public static Graph influence(Graph graph, Link link) {
        return looseEnds(link(graph, link), List.of(link.target(), link.source()));
    }

    /**
     * Clears away the given functions if they lack an input or an output, simplifies operators that are down to one
     * input, and does the same for whatever that leaves loose.
     */
    static Graph looseEnds(Graph graph, List<String> suspects) {
        Graph result = graph;
        Deque<String> pending = new ArrayDeque<>(suspects);
        while (!pending.isEmpty()) {
            Component component = result.find(pending.remove()).orElse(null);
            HiddenStage stage = component == null
                    ? null
                    : HiddenStage.endingIn(result, component.id()).orElse(null);
            if (stage != null && result.consumersOf(stage.level().id()).size() == 1) {
                pending.addAll(stage.entry().sources());
                result = components(result, Set.copyOf(Ids.of(stage.parts())));
            }
            if (component == null || component instanceof Parameter) {
                continue;
            }
            List<String> consumers = Ids.of(result.consumersOf(component.id()));
            if (consumers.stream().allMatch(component.id()::equals)
                    || component.sources().stream().allMatch(component.id()::equals)) {
                pending.addAll(consumers);
                pending.addAll(component.sources());
                result = components(result, Set.of(component.id()));
            } else if (component instanceof Operator operator
                    && operator.inputs().size() == 1) {
                result = dissolved(result, operator);
            }
        }
        return result;
    }

    private static Graph dissolved(Graph graph, Operator operator) {
        Operator.Input input = operator.inputs().get(0);
        if (operator.kind() == Operator.Kind.SUMMATOR) {
            if (input.sign() == Sign.PLUS) {
                return bypassed(graph, operator.id(), input.from());
            }
            if (graph.get(input.from()) instanceof Coupling
                    && graph.consumersOf(input.from()).size() == 1) {
                return bypassed(new Arrow(input.from(), Arrow.OUTPUT).flippedIn(graph), operator.id(), input.from());
            }
        }
        return graph.with(
                Coupling.of(operator.id(), Coupling.Kind.SYNCHRONOUS, Inputs.variantFor(input.sign()), input.from())
                        .withPosition(operator.position())
                        .withNote(operator.note()));
    }

    /** Removes a component, and lets all that read it read another. */
    public static Graph bypassed(Graph graph, String id, String source) {
        return graph.withComponents(graph.components().stream()
                .filter(component -> !component.id().equals(id))
                .map(component -> Inputs.rewired(
                        component, link -> Optional.of(link.source().equals(id) ? source : link.source())))
                .toList());
    }
}
