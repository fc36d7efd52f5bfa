package org.nmpcgraph.model.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Digraph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.structure.Scaling;
import org.nmpcgraph.model.structure.Structure;

/** A graph compiled to nodes, in the order of computation. Immutable; it holds no functions and no values. */
public final class Network {
    final List<Schedule.Block> blocks;

    /** For each state, the node whose value it carries from step to step. */
    final int[] stateNode;

    /** For each state, whether it is a stock rather than the past of a differential coupling. */
    final boolean[] isStock;

    private final Structure structure;
    private final Scaling scaling;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Signal> signals;
    private final List<String> disturbedIds;
    private final Map<String, Integer> nodeByVariable = new HashMap<>();
    private final int[] linkNode;

    Network(Structure structure, Scaling scaling, List<Node> unscheduled, List<Signal> signals) {
        this.structure = structure;
        this.scaling = scaling;
        this.signals = List.copyOf(signals);
        Schedule schedule = new Schedule(unscheduled);
        blocks = schedule.blocks;
        int states = (int) unscheduled.stream()
                .map(Node::operation)
                .filter(Operation::holdsState)
                .count();
        stateNode = new int[states];
        isStock = new boolean[states];
        linkNode = new int[structure.links().size()];
        for (int index : schedule.order) {
            int[] inputs = unscheduled.get(index).inputs();
            Node node = unscheduled
                    .get(index)
                    .reading(Arrays.stream(inputs).map(schedule.order::indexOf).toArray());
            if (node.operation().holdsState()) {
                isStock[node.slot()] = node.isStock();
                stateNode[node.slot()] = node.isStock() ? nodes.size() : node.inputs()[0];
            } else if (node.operation() == Operation.FUNCTION && node.role() != NodeRole.AHEAD) {
                linkNode[node.slot()] = nodes.size();
            }
            if (node.role() == NodeRole.VALUE
                    && (node.operation() != Operation.SIGNAL
                            || signals.get(node.slot()).delay().equals(Delay.NONE))) {
                nodeByVariable.put(node.owner(), nodes.size());
            }
            nodes.add(node);
        }
        disturbedIds = Ids.of(structure.graph().outputs()).stream()
                .map(structure::originOf)
                .distinct()
                .toList();
    }

    public static Network compile(Structure structure, Scaling scaling) {
        return new NetworkCompiler(structure, scaling, NetworkCompiler.INSTANT).compile();
    }

    /**
     * For writing it in another language. The instant is how far ahead a differential coupling looks, on the model's
     * clock.
     */
    public static Network inUserUnits(Structure structure, Scaling scaling, double instant) {
        Map<String, Scale> scales = new HashMap<>(scaling.scales());
        scales.replaceAll((id, scale) -> Scale.IDENTITY);
        return new NetworkCompiler(structure, scaling.withScales(scales), instant).compile();
    }

    public Structure structure() {
        return structure;
    }

    public Scaling scaling() {
        return scaling;
    }

    public List<Node> nodes() {
        return Collections.unmodifiableList(nodes);
    }

    /** By the slots of the nodes that read them. */
    public List<Signal> signals() {
        return signals;
    }

    public int nodeCount() {
        return nodes.size();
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

    /** -1 for what is not an output. */
    public int portOf(String id) {
        return disturbedIds.indexOf(structure.originOf(id));
    }

    /**
     * The node that holds a component's value. Unread drivers, the parts merged into a stock and outputs with no graph
     * have -1.
     */
    public int nodeOf(String id) {
        return nodeByVariable.getOrDefault(structure.originOf(id), -1);
    }

    /** The node that holds what a link's function gives. */
    public int outputOfLink(int link) {
        return linkNode[link];
    }

    /** The node that holds what a link's function takes on one axis. */
    public int inputOfLink(int link, int axis) {
        return nodes.get(linkNode[link]).inputs()[axis];
    }

    public int nodeOfState(int state) {
        return stateNode[state];
    }

    /** The state of the stock that a node holds, or -1 if it holds none. */
    public int stockAt(int node) {
        return node >= 0 && nodes.get(node).isStock() ? nodes.get(node).slot() : -1;
    }

    /** A stock's score at the first row, where the user knows it. */
    public OptionalDouble knownStart(int state) {
        String variable = ownerOf(stateNode[state]);
        double[] known =
                scaling.scores(variable, structure.startOf(variable).stream().toArray());
        return Arrays.stream(Errors.present(known)).findFirst();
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
        return nodes.get(node).owner();
    }

    public Range rangeOf(int node) {
        return nodes.get(node).range();
    }

    /** Whether any node takes this one as an input. */
    public boolean isRead(int node) {
        return nodes.stream().anyMatch(reader -> reader.sources().contains(node));
    }

    /** The node, and all that it reads with no stock in between. */
    public Set<Integer> readAtOnce(int node) {
        return Digraph.reach(
                List.of(node),
                reader -> reader < 0 || stockAt(reader) >= 0
                        ? List.of()
                        : nodes.get(reader).sources());
    }
}
