package org.nmpcgraph.graph.edit;

import java.util.Optional;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.Variant;

/** Adds an influence to something that may have one already, inserting the summator that this takes. */
public final class Influences {
    private Influences() {}

    /** Couples two parameters. Where the target builds up already, the influence joins ahead of its integrator. */
    public static Graph couple(Graph graph, String cause, Coupling.Kind kind, Sign direction, String effect) {
        Parameter target = (Parameter) graph.get(effect);
        Optional<Link> store = kind == Coupling.Kind.INTEGRATIVE ? storeBehind(graph, target) : Optional.empty();
        if (store.isPresent()
                && takesFlows(graph, (Coupling) graph.get(store.get().source()))) {
            Coupling integrator = (Coupling) graph.get(store.get().source());
            return fill(graph, integrator, cause, direction.times(store.get().signIn(graph)));
        }
        Coupling coupling = Coupling.of(Ids.fresh(Coupling.class, graph), kind, Inputs.variantFor(direction), cause);
        return feed(graph.with(coupling), target, new Operator.Input(coupling.id(), Sign.PLUS));
    }

    /** The link out of a cause that {@link #couple} has added. */
    public static Link addedLink(Graph before, Graph after, String cause) {
        Component reader = after.consumersOf(cause).stream()
                .filter(other -> !before.consumersOf(cause).contains(other))
                .reduce((earlier, later) -> later)
                .orElseThrow();
        return new Link(cause, reader.id(), reader.sources().lastIndexOf(cause));
    }

    /** What has been said about one link must not spread to another, which then gets an integrator of its own. */
    private static boolean takesFlows(Graph graph, Coupling integrator) {
        return !integrator.straight()
                && integrator.law() == null
                && !integrator.isDelayed()
                && LinkPatterns.stages(graph, integrator.id()).isEmpty()
                && !LinkPatterns.isValley(graph, integrator.id());
    }

    /** Makes a function's output part of a parameter's value. */
    public static Graph feed(Graph graph, Parameter target, Operator.Input input) {
        String present = target.input();
        if (present == null) {
            return graph.with(target.withInput(input.from()));
        }
        if (graph.get(present) instanceof Operator sum && sum.kind() == Operator.Kind.SUMMATOR) {
            return graph.with(Inputs.plus(sum, input));
        }
        Operator sum = Operator.of(
                Ids.fresh(Operator.class, graph),
                Operator.Kind.SUMMATOR,
                new Operator.Input(present, Sign.PLUS),
                input);
        return graph.with(sum).with(target.withInput(sum.id()));
    }

    /** Makes a cause raise or lower the rate of an integrator. */
    static Graph fill(Graph graph, Coupling integrator, String cause, Sign direction) {
        String present = integrator.input();
        if (present == null) {
            return graph.with(integrator.withInput(cause).withVariant(Inputs.variantFor(direction)));
        }
        Sign presentDirection = integrator.variant().direction();
        if (graph.get(present) instanceof Operator sum
                && sum.kind() == Operator.Kind.SUMMATOR
                && graph.consumersOf(present).size() == 1) {
            return addFlow(graph, sum.id(), cause, direction.times(presentDirection), Delay.NONE);
        }
        String sum = Ids.fresh(Operator.class, graph);
        Graph emptied = graph.with(Operator.of(sum, Operator.Kind.SUMMATOR))
                .with(integrator
                        .withInput(sum)
                        .withVariant(Variant.PLUS_PLUS)
                        .withDelay(Delay.NONE)
                        .withPosition(null));
        return addFlow(
                addFlow(emptied, sum, present, presentDirection, integrator.delay()),
                sum,
                cause,
                direction,
                Delay.NONE);
    }

    /** Terms of a sum must share a unit, so a cause that has its own enters through a synchronous coupling. */
    private static Graph addFlow(Graph graph, String sum, String cause, Sign sign, Delay delay) {
        Operator summator = (Operator) graph.get(sum);
        if (hasFreeScale(graph, cause)) {
            return graph.with(Inputs.plus(summator, new Operator.Input(cause, sign)));
        }
        Coupling conversion = Coupling.of(
                        Ids.fresh(Coupling.class, graph), Coupling.Kind.SYNCHRONOUS, Variant.PLUS_PLUS, cause)
                .withDelay(delay);
        return graph.with(conversion).with(Inputs.plus(summator, new Operator.Input(conversion.id(), sign)));
    }

    /** Whether calibration may give a quantity any scale, because nothing measures, bounds, stores or reads it. */
    private static boolean hasFreeScale(Graph graph, String id) {
        if (!graph.consumersOf(id).isEmpty()) {
            return false;
        }
        return !(graph.get(id) instanceof Parameter parameter)
                || (!parameter.measured()
                        && parameter.range().equals(Range.UNBOUNDED)
                        && parameter.sources().stream().map(graph::get).noneMatch(ComponentType.INTEGRATIVE::matches));
    }

    /** The link by which an integrator feeds the parameter, directly or as a term of its own in the parameter's sum. */
    private static Optional<Link> storeBehind(Graph graph, Parameter parameter) {
        return Link.into(parameter).stream()
                .flatMap(link -> ComponentType.SUMMATOR.matches(graph.get(link.source()))
                        ? Link.into(graph.get(link.source())).stream()
                                .filter(term -> graph.consumersOf(term.source()).size() == 1)
                        : Stream.of(link))
                .filter(link -> ComponentType.INTEGRATIVE.matches(graph.get(link.source())))
                .findFirst();
    }
}
