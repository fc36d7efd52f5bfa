package org.nmpcgraph.model.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.model.structure.Scaling;
import org.nmpcgraph.model.structure.Stock;
import org.nmpcgraph.model.structure.Structure;

/**
 * Turns a graph into nodes.
 *
 * <p>A differential coupling needs its input's rate. The compiler copies the part of the graph that leads from drivers
 * and stocks to that input, feeds the copy with their values an instant ahead, and takes the difference. That is the
 * chain rule, through loops and limits too, with no further kind of node.
 */
final class NetworkCompiler {
    /** The instant, in rows: short enough to leave no error, long enough to lose few digits. */
    private static final double INSTANT = 0x1p-13;

    /** Only a driver's nodes have a delay. */
    private record Key(String id, NodeRole role, Delay delay) {}

    private final Structure structure;
    private final Scaling scaling;
    private final double instant;
    private final Map<String, Integer> linkIndex = new HashMap<>();
    private final Map<Key, Integer> indexByKey = new HashMap<>();
    private final List<Key> keys = new ArrayList<>();
    private final List<Signal> signals = new ArrayList<>();
    private final Map<String, Integer> valueNodes = new HashMap<>();
    private int stateCount;

    NetworkCompiler(Structure structure, Scaling scaling) {
        this(structure, scaling, INSTANT);
    }

    NetworkCompiler(Structure structure, Scaling scaling, double instant) {
        this.instant = instant;
        this.structure = structure;
        this.scaling = scaling;
        structure.links().forEach(link -> linkIndex.put(link.id(), linkIndex.size()));
    }

    Network compile() {
        List<Node> nodes = nodes();
        int[] linkNodes = structure.links().stream()
                .mapToInt(link ->
                        node(link.id(), link.type() == ComponentType.INTEGRATIVE ? NodeRole.RATE : NodeRole.VALUE))
                .toArray();
        return new Network(structure, scaling, nodes, signals, valueNodes, linkNodes);
    }

    NodeListing list() {
        List<Node> nodes = nodes();
        return new NodeListing(
                IntStream.range(0, nodes.size())
                        .mapToObj(index -> NodeListing.entryOf(
                                nodes.get(index),
                                keys.get(index).role(),
                                signals,
                                scaling.rangeOf(structure, keys.get(index).id())))
                        .toList(),
                Map.copyOf(valueNodes));
    }

    private List<Node> nodes() {
        for (String variable : structure.variables()) {
            boolean idle = structure.graph().get(variable) instanceof Parameter
                    && structure.graph().consumersOf(variable).isEmpty();
            if (!idle) {
                valueNodes.put(variable, node(variable, NodeRole.VALUE));
            }
        }
        List<Node> nodes = new ArrayList<>();
        while (nodes.size() < keys.size()) {
            nodes.add(define(keys.get(nodes.size())));
        }
        return nodes;
    }

    /** Numbers a node at its first mention; {@link #nodes} defines it later, so loops need no recursion. */
    private int node(String id, NodeRole role) {
        return node(id, role, Delay.NONE);
    }

    private int node(String id, NodeRole role, Delay delay) {
        return indexByKey.computeIfAbsent(new Key(structure.originOf(id), role, delay), key -> {
            keys.add(key);
            return keys.size() - 1;
        });
    }

    private Node define(Key key) {
        String id = key.id();
        Component component = structure.graph().get(id);
        return switch (key.role()) {
            case VALUE -> value(component, key.delay());
            case AHEAD -> ahead(component, key.delay());
            case RATE -> rate(component, key.delay());
            case CHANGE ->
                sum(
                        id,
                        new int[] {node(id, NodeRole.AHEAD, key.delay()), node(id, NodeRole.VALUE, key.delay())},
                        new double[] {1 / instant, -1 / instant},
                        Range.UNBOUNDED);
        };
    }

    private Node value(Component component, Delay delay) {
        String id = component.id();
        if (component instanceof Parameter driver) {
            return signal(new Signal(driver, false, delay), rangeOf(id));
        }
        Stock stock = structure.stock(id).orElse(null);
        if (stock != null) {
            int[] rates = stock.flows().stream()
                    .mapToInt(flow -> node(flow.from(), NodeRole.RATE))
                    .toArray();
            double[] signs = stock.flows().stream()
                    .mapToDouble(flow -> flow.sign().factor())
                    .toArray();
            return new Node(id, Operation.INTEGRAL, stateCount++, rates, signs, 0, rangeOf(id)).disturbed();
        }
        return instantaneous(
                component, ComponentType.DIFFERENTIAL.matches(component) ? NodeRole.CHANGE : NodeRole.VALUE);
    }

    private Node ahead(Component component, Delay delay) {
        String id = component.id();
        boolean hasOwnRate = component instanceof Parameter || ComponentType.DIFFERENTIAL.matches(component);
        List<Operator.Input> rates = hasOwnRate
                ? List.of(new Operator.Input(id, Sign.PLUS))
                : structure.stock(id).map(Stock::flows).orElse(List.of());
        if (rates.isEmpty()) {
            return instantaneous(component, NodeRole.AHEAD);
        }
        int[] inputs = IntStream.concat(
                        IntStream.of(node(id, NodeRole.VALUE, delay)),
                        rates.stream().mapToInt(rate -> node(rate.from(), NodeRole.RATE, delay)))
                .toArray();
        double[] weights = DoubleStream.concat(
                        DoubleStream.of(1),
                        rates.stream().mapToDouble(rate -> instant * rate.sign().factor()))
                .toArray();
        return sum(id, inputs, weights, rangeOf(id));
    }

    private Node rate(Component component, Delay delay) {
        if (component instanceof Parameter driver) {
            return signal(new Signal(driver, true, delay), Range.UNBOUNDED);
        }
        if (ComponentType.INTEGRATIVE.matches(component)) {
            return function(component, NodeRole.VALUE, Range.UNBOUNDED);
        }
        int[] input = {node(component.id(), NodeRole.VALUE)};
        return new Node(
                component.id(), Operation.DIFFERENCE, stateCount++, input, new double[] {1}, 0, Range.UNBOUNDED);
    }

    private Node instantaneous(Component component, NodeRole ofInputs) {
        if (!(component instanceof Operator sum && sum.kind() == Operator.Kind.SUMMATOR)) {
            return function(component, ofInputs, rangeOf(component.id())).disturbed();
        }
        Scale output = scaling.of(sum.id());
        double[] weights = new double[sum.inputs().size()];
        double centers = 0;
        for (int i = 0; i < weights.length; i++) {
            int sign = sum.inputs().get(i).sign().factor();
            Scale input = scaling.of(structure.originOf(sum.inputs().get(i).from()));
            // Single precision serves the same end as the rounding of scores.
            weights[i] = (float) (sign * input.spread() / output.spread());
            centers += sign * input.center();
        }
        double constant = Scaling.rounded(output.toStandard(centers));
        return new Node(sum.id(), Operation.SUM, -1, inputsOf(sum, ofInputs), weights, constant, rangeOf(sum.id()))
                .disturbed();
    }

    private Node function(Component link, NodeRole ofInputs, Range range) {
        int[] inputs = inputsOf(link, ofInputs);
        int slot = Objects.requireNonNull(linkIndex.get(link.id()));
        return new Node(link.id(), Operation.FUNCTION, slot, inputs, new double[inputs.length], 0, range);
    }

    private Node signal(Signal signal, Range range) {
        signals.add(signal);
        return new Node(
                signal.driver().id(), Operation.SIGNAL, signals.size() - 1, new int[0], new double[0], 0, range);
    }

    private static Node sum(String owner, int[] inputs, double[] weights, Range range) {
        return new Node(owner, Operation.SUM, -1, inputs, weights, 0, range);
    }

    private int[] inputsOf(Component component, NodeRole role) {
        return component.sources().stream()
                .mapToInt(source -> node(source, role, scaling.delayOf(component)))
                .toArray();
    }

    /** An output that nothing reads is limited only once its own patterns have been added. */
    private Range rangeOf(String variable) {
        boolean isLast = structure.stock(variable).isEmpty()
                && structure.isMeasured(variable)
                && structure.readersOf(variable).isEmpty();
        return isLast ? Range.UNBOUNDED : scaling.scoreRangeOf(structure, variable);
    }
}
