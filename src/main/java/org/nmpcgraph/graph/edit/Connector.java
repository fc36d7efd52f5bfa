package org.nmpcgraph.graph.edit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.StateVariables;
import org.nmpcgraph.graph.Variant;

/** Says whether one component may be linked to another, fast enough to ask for all of them, and makes the link. */
public final class Connector {
    private static final String OWN_OUTPUT = "It cannot take its own output without a delay.";
    private static final String ALREADY_INPUT = "That is one of its inputs already.";

    private final Graph graph;
    private final StateVariables variables;

    public Connector(Graph graph) {
        this.graph = graph;
        this.variables = new StateVariables(graph);
    }

    /** Why the link is not allowed, or empty if it is. */
    public Optional<String> refusal(String source, String target) {
        Component receiver = graph.get(target);
        if (receiver instanceof Parameter parameter) {
            return needsCoupling(source, target) ? Optional.empty() : refusalToName(source, parameter);
        }
        ComponentType type = ComponentType.of(receiver);
        if (!type.hasMemory() && variables.originOf(source).equals(target)) {
            return Optional.of(OWN_OUTPUT);
        }
        if (reads(receiver, source) || (type == ComponentType.INTEGRATIVE && sumAheadReads(receiver, source))) {
            return Optional.of(ALREADY_INPUT);
        }
        if (type == ComponentType.MODULATOR && receiver.sources().size() >= 2) {
            return Optional.of("A modulator takes exactly two inputs.");
        }
        return receiver instanceof Coupling && !receiver.sources().isEmpty()
                ? refusalOfSecondInput(receiver)
                : Optional.empty();
    }

    private static Optional<String> refusalOfSecondInput(Component coupling) {
        if (coupling.law() != null) {
            return Optional.of("Its formula takes one input only.");
        }
        return Optional.of("A differential coupling takes one input only.")
                .filter(any -> ComponentType.DIFFERENTIAL.matches(coupling));
    }

    /** Whether both are parameters, so that the user has to choose what goes between them. */
    public boolean needsCoupling(String source, String target) {
        return graph.get(source) instanceof Parameter && graph.get(target) instanceof Parameter;
    }

    /** The couplings that may join two parameters. */
    public List<Coupling.Kind> couplingsBetween(String source, String target) {
        boolean ownOutput = variables.originOf(source).equals(target);
        return Arrays.stream(Coupling.Kind.values())
                .filter(kind -> !ownOutput || ComponentType.of(kind).hasMemory())
                .toList();
    }

    /** What an allowed link will do, in a few words. */
    public String effectOf(String source, String target) {
        Component receiver = graph.get(target);
        if (needsCoupling(source, target)) {
            return "Release to choose the influence";
        }
        if (receiver instanceof Operator || receiver.sources().isEmpty()) {
            return "Release to link";
        }
        return ComponentType.SYNCHRONOUS.matches(receiver)
                ? "Release to make it a modulator"
                : "Release to add to its other influences";
    }

    /** Makes an allowed link that needs no coupling. The sign is that of a new operator input. */
    public Graph connect(String source, String target, Sign sign) {
        Component receiver = graph.get(target);
        Operator.Input input = new Operator.Input(source, sign);
        if (receiver instanceof Parameter parameter) {
            return Influences.feed(graph, parameter, input);
        }
        if (receiver instanceof Operator operator) {
            return graph.with(Inputs.plus(operator, input));
        }
        Coupling coupling = (Coupling) receiver;
        if (coupling.input() == null) {
            return graph.with(coupling.withInput(source));
        }
        if (coupling.kind() == Coupling.Kind.INTEGRATIVE) {
            return Influences.fill(graph, coupling, source, sign);
        }
        // A modulator has no delay of its own, so a straight coupling ahead of it keeps the one that there was.
        Coupling late = Coupling.of(
                        Ids.fresh(Coupling.class, graph), coupling.kind(), Variant.PLUS_PLUS, coupling.input())
                .withStraight(true)
                .withDelay(coupling.delay());
        Operator.Input first = new Operator.Input(
                late.isDelayed() ? late.id() : coupling.input(),
                coupling.variant().direction());
        return (late.isDelayed() ? graph.with(late) : graph)
                .with(new Operator(
                        target,
                        Operator.Kind.MODULATOR,
                        List.of(first, input),
                        null,
                        coupling.position(),
                        coupling.note()));
    }

    private Optional<String> refusalToName(String function, Parameter parameter) {
        Component source = graph.get(function);
        if (variables.originOf(parameter.id()).equals(function) || sumAheadReads(parameter, function)) {
            return Optional.of(ALREADY_INPUT);
        }
        boolean closesOnItself =
                parameter.isDriver() && !ComponentType.of(source).hasMemory() && reads(source, parameter.id());
        return closesOnItself ? Optional.of(OWN_OUTPUT) : Optional.empty();
    }

    private boolean sumAheadReads(Component component, String source) {
        return component.sources().stream()
                .map(graph::get)
                .anyMatch(ahead -> ComponentType.SUMMATOR.matches(ahead) && reads(ahead, source));
    }

    private boolean reads(Component component, String source) {
        return component.sources().stream().map(variables::originOf).anyMatch(variables.originOf(source)::equals);
    }
}
