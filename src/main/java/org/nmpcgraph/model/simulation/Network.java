package org.nmpcgraph.model.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Digraph;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.structure.Scaling;
import org.nmpcgraph.model.structure.Structure;

/** A graph compiled to flat arrays, in the order of computation. Immutable; it holds no functions and no values. */
public final class Network {
    final Operation[] operation;
    final int[] slot;
    final double[] constant;
    final double[] lower;
    final double[] upper;

    /** Node i reads {@code source[edge]} for the edges from {@code firstEdge[i]} up to {@code firstEdge[i + 1]}. */
    final int[] firstEdge;

    final int[] source;
    final double[] weight;
    final Block[] blocks;
    final List<Signal> signals;

    /** For each state, the node whose value it carries from step to step. */
    final int[] stateNode;

    /** For each state, whether it is a stock rather than the past of a differential coupling. */
    final boolean[] isStock;

    /** For each node, the port at which disturbances enter it, or -1. */
    final int[] port;

    private final BitSet read = new BitSet();
    private final List<String> disturbedIds;
    private final Structure structure;
    private final Scaling scaling;
    private final String[] owner;
    private final Map<String, Integer> nodeByVariable = new HashMap<>();
    private final int[] linkNode;

    Network(
            Structure structure,
            Scaling scaling,
            List<Node> unscheduled,
            List<Signal> signals,
            Map<String, Integer> valueNodes,
            int[] linkNodes) {
        this.structure = structure;
        this.scaling = scaling;
        this.signals = List.copyOf(signals);
        Schedule schedule = new Schedule(unscheduled);
        blocks = schedule.blocks();
        int[] order = schedule.order();
        int[] position = new int[order.length];
        IntStream.range(0, order.length).forEach(index -> position[order[index]] = index);
        List<Node> nodes = Arrays.stream(order).mapToObj(unscheduled::get).toList();

        owner = nodes.stream().map(Node::owner).toArray(String[]::new);
        operation = nodes.stream().map(Node::operation).toArray(Operation[]::new);
        slot = nodes.stream().mapToInt(Node::slot).toArray();
        constant = nodes.stream().mapToDouble(Node::constant).toArray();
        lower = nodes.stream().mapToDouble(node -> node.range().min()).toArray();
        upper = nodes.stream().mapToDouble(node -> node.range().max()).toArray();
        source = nodes.stream()
                .flatMapToInt(node -> Arrays.stream(node.inputs()))
                .map(input -> position[input])
                .toArray();
        weight = nodes.stream()
                .flatMapToDouble(node -> Arrays.stream(node.weights()))
                .toArray();
        firstEdge = new int[nodes.size() + 1];
        int states =
                (int) Arrays.stream(operation).filter(Operation::holdsState).count();
        stateNode = new int[states];
        isStock = new boolean[states];
        for (int node = 0; node < nodes.size(); node++) {
            firstEdge[node + 1] = firstEdge[node] + nodes.get(node).inputs().length;
            if (operation[node].holdsState()) {
                isStock[slot[node]] = operation[node] == Operation.INTEGRAL;
                stateNode[slot[node]] = isStock[slot[node]] ? node : source[firstEdge[node]];
            }
        }
        Arrays.stream(source).forEach(read::set);
        disturbedIds = structure.graph().outputs().stream()
                .map(output -> structure.originOf(output.id()))
                .distinct()
                .toList();
        port = nodes.stream()
                .mapToInt(node -> node.takesDisturbances() ? disturbedIds.indexOf(node.owner()) : -1)
                .toArray();
        valueNodes.forEach((variable, node) -> nodeByVariable.put(variable, position[node]));
        linkNode = Arrays.stream(linkNodes).map(node -> position[node]).toArray();
    }

    public static Network compile(Structure structure, Scaling scaling) {
        return new NetworkCompiler(structure, scaling).compile();
    }

    public Structure structure() {
        return structure;
    }

    public Scaling scaling() {
        return scaling;
    }

    public int nodeCount() {
        return operation.length;
    }

    public int stateCount() {
        return stateNode.length;
    }

    /** Each measured state variable has a port, at which what the graph leaves out adds to its value or its rate. */
    public int portCount() {
        return disturbedIds.size() + (scaling.byRecord() ? linkNode.length : 0);
    }

    /** Among several records, each link has one too, for the logarithm of its strength. Otherwise -1. */
    public int portOfStrength(int link) {
        return scaling.byRecord() ? disturbedIds.size() + link : -1;
    }

    /** The port of an output. */
    public int portOf(String outputId) {
        return disturbedIds.indexOf(structure.originOf(outputId));
    }

    /** The node that holds a component's value. Unread drivers and the parts merged into a stock have none. */
    public int nodeOf(String id) {
        return Objects.requireNonNull(nodeByVariable.get(structure.originOf(id)), id);
    }

    /** Like {@link #nodeOf}, but -1 for what has none. */
    public int nodeOrNone(String id) {
        return nodeByVariable.getOrDefault(structure.originOf(id), -1);
    }

    /** The node that holds what a link's function gives. */
    public int outputOfLink(int link) {
        return linkNode[link];
    }

    /** The weight of each input of a node that sums. */
    public double[] weightsOf(int node) {
        return Arrays.copyOfRange(weight, firstEdge[node], firstEdge[node + 1]);
    }

    /** What a node that sums gives where all its inputs are 0. */
    public double constantOf(int node) {
        return constant[node];
    }

    /** The node that holds what a link's function takes on one axis. */
    public int inputOfLink(int link, int axis) {
        return source[firstEdge[linkNode[link]] + axis];
    }

    public int nodeOfState(int state) {
        return stateNode[state];
    }

    /** The state of the stock that a node holds, or -1 if it holds none. */
    public int stockAt(int node) {
        return node >= 0 && operation[node] == Operation.INTEGRAL ? slot[node] : -1;
    }

    /** A stock's score at the first row, where the user knows it. */
    public OptionalDouble knownStart(int state) {
        String variable = ownerOf(stateNode[state]);
        return structure.startOf(variable).stream()
                .map(start -> scaling.scores(variable, new double[] {start})[0])
                .filter(Double::isFinite)
                .findFirst();
    }

    /** The state variable of each state. */
    public List<String> stateIds() {
        return Arrays.stream(stateNode).mapToObj(this::ownerOf).toList();
    }

    /** The state variables whose usual values a model remembers: the states, and those that name an output. */
    public List<String> trackedIds() {
        Stream<String> named = structure.graph().parameters().stream()
                .filter(parameter -> !parameter.isDriver() && !structure.isDefined(parameter.id()))
                .map(parameter -> structure.originOf(parameter.id()));
        return Stream.concat(stateIds().stream(), named).distinct().toList();
    }

    /** The id of the component that a node belongs to. */
    public String ownerOf(int node) {
        return owner[node];
    }

    public Range rangeOf(int node) {
        return new Range(lower[node], upper[node]);
    }

    /** The states that a node's value depends on at the same instant. */
    public int[] statesBehind(int node) {
        return readAtOnce(node).stream()
                .filter(other -> operation[other].holdsState())
                .mapToInt(other -> slot[other])
                .sorted()
                .toArray();
    }

    /** Whether any node takes this one as an input. */
    public boolean isRead(int node) {
        return node >= 0 && read.get(node);
    }

    /** Whether one node's value depends on another's at the same instant. */
    public boolean readsAtOnce(int reader, int node) {
        return reader != node && reader >= 0 && readAtOnce(reader).contains(node);
    }

    /** The node, and all that it reads with no stock in between. */
    Set<Integer> readAtOnce(int node) {
        return Digraph.reach(
                List.of(node),
                reader -> operation[reader] == Operation.INTEGRAL
                        ? List.of()
                        : Arrays.stream(source, firstEdge[reader], firstEdge[reader + 1])
                                .boxed()
                                .toList());
    }
}
