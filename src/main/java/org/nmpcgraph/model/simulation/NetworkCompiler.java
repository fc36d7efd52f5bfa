package org.nmpcgraph.model.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.model.statistics.Vectors;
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
    /** In rows: short enough to leave no error, long enough to lose few digits. */
    static final double INSTANT = 0x1p-13;

    /** Only a driver's nodes have a delay. */
    private record Key(String id, NodeRole role, Delay delay) {
        Node node(Operation operation, int slot, int[] inputs, double[] weights, Range range, boolean isDisturbed) {
            return new Node(id, role, operation, slot, inputs, weights, 0, range, isDisturbed);
        }
    }

    private final Structure structure;
    private final Scaling scaling;
    private final double instant;
    private final List<Key> keys = new ArrayList<>();
    private final List<Signal> signals = new ArrayList<>();
    private int stateCount;

    NetworkCompiler(Structure structure, Scaling scaling, double instant) {
        this.structure = structure;
        this.scaling = scaling;
        this.instant = instant;
    }

    Network compile() {
        Graph graph = structure.graph();
        structure.variables().stream()
                .filter(id -> !(graph.get(id) instanceof Parameter
                        && graph.consumersOf(id).isEmpty()))
                .forEach(id -> node(id, NodeRole.VALUE, Delay.NONE));
        List<Node> nodes = new ArrayList<>();
        while (nodes.size() < keys.size()) {
            nodes.add(define(keys.get(nodes.size())));
        }
        return new Network(structure, scaling, nodes, signals);
    }

    /** Numbers a node at its first mention. It is defined later, so loops need no recursion. */
    private int node(String id, NodeRole role, Delay delay) {
        Key key = new Key(structure.originOf(id), role, delay);
        if (!keys.contains(key)) {
            keys.add(key);
        }
        return keys.indexOf(key);
    }

    private Node define(Key key) {
        String id = key.id();
        Component component = structure.graph().get(id);
        List<Operator.Input> flows = structure.stock(id).map(Stock::flows).orElse(List.of());
        boolean isDifferential = ComponentType.DIFFERENTIAL.matches(component);
        if (component instanceof Parameter driver && (key.role() == NodeRole.VALUE || key.role() == NodeRole.RATE)) {
            boolean isRate = key.role() == NodeRole.RATE;
            signals.add(new Signal(driver, isRate, key.delay()));
            Range range = isRate ? Range.UNBOUNDED : rangeOf(id);
            return key.node(Operation.SIGNAL, signals.size() - 1, new int[0], new double[0], range, false);
        }
        return switch (key.role()) {
            case VALUE ->
                flows.isEmpty()
                        ? instantaneous(key, isDifferential ? NodeRole.CHANGE : NodeRole.VALUE)
                        : key.node(
                                Operation.INTEGRAL,
                                stateCount++,
                                ratesOf(flows, key),
                                signsOf(flows, 1),
                                rangeOf(id),
                                true);
            case AHEAD ->
                component instanceof Parameter || isDifferential
                        ? ahead(key, List.of(new Operator.Input(id, Sign.PLUS)))
                        : flows.isEmpty() ? instantaneous(key, NodeRole.AHEAD) : ahead(key, flows);
            case RATE -> {
                int[] value = isDifferential ? new int[] {node(id, NodeRole.VALUE, Delay.NONE)} : new int[0];
                yield isDifferential
                        ? key.node(Operation.DIFFERENCE, stateCount++, value, new double[] {1}, Range.UNBOUNDED, false)
                        : function(key, NodeRole.VALUE, Range.UNBOUNDED);
            }
            case CHANGE -> {
                int[] inputs = {node(id, NodeRole.AHEAD, key.delay()), node(id, NodeRole.VALUE, key.delay())};
                yield key.node(
                        Operation.SUM, -1, inputs, new double[] {1 / instant, -1 / instant}, Range.UNBOUNDED, false);
            }
        };
    }

    private Node ahead(Key key, List<Operator.Input> flows) {
        IntStream value = IntStream.of(node(key.id(), NodeRole.VALUE, key.delay()));
        int[] inputs =
                IntStream.concat(value, IntStream.of(ratesOf(flows, key))).toArray();
        double[] weights = MathArrays.concatenate(new double[] {1}, signsOf(flows, instant));
        return key.node(Operation.SUM, -1, inputs, weights, rangeOf(key.id()), false);
    }

    private int[] ratesOf(List<Operator.Input> flows, Key key) {
        return flows.stream()
                .mapToInt(flow -> node(flow.from(), NodeRole.RATE, key.delay()))
                .toArray();
    }

    private static double[] signsOf(List<Operator.Input> flows, double size) {
        return Vectors.of(flows, flow -> size * flow.sign().factor());
    }

    private Node instantaneous(Key key, NodeRole ofInputs) {
        String id = key.id();
        if (!(structure.graph().get(id) instanceof Operator sum && sum.kind() == Operator.Kind.SUMMATOR)) {
            return function(key, ofInputs, rangeOf(id));
        }
        double[] weights = signsOf(sum.inputs(), 1);
        double centers = 0;
        for (int index = 0; index < weights.length; index++) {
            Scale input = scaling.of(structure.originOf(sum.sources().get(index)));
            centers += weights[index] * input.center();
            // Single precision serves the same end as the rounding of scores.
            weights[index] =
                    (float) (weights[index] * input.spread() / scaling.of(id).spread());
        }
        double constant = Scaling.rounded(scaling.of(id).toStandard(centers));
        return new Node(
                id, key.role(), Operation.SUM, -1, inputsOf(sum, ofInputs), weights, constant, rangeOf(id), true);
    }

    private Node function(Key key, NodeRole ofInputs, Range range) {
        int[] inputs = inputsOf(structure.graph().get(key.id()), ofInputs);
        int link = structure.indexOf(key.id());
        return key.node(
                Operation.FUNCTION, link, inputs, new double[inputs.length], range, key.role() != NodeRole.RATE);
    }

    private int[] inputsOf(Component component, NodeRole role) {
        Delay delay = scaling.delayOf(component);
        return component.sources().stream()
                .mapToInt(id -> node(id, role, delay))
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
