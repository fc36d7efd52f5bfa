package org.nmpcgraph.model.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nmpcgraph.graph.Digraph;
import org.nmpcgraph.graph.Range;

/** The order in which nodes are computed: loops become blocks of their own, each after everything that it reads. */
final class Schedule {

    /**
     * A run of nodes that is computed together. The nodes from {@code firstTear} on are its tears: once their values
     * are guessed the others follow in order, and the block is solved when each tear computes its own guess.
     */
    record Block(int start, int firstTear, int end) {}

    final List<Block> blocks = new ArrayList<>();

    /** The index among the given nodes of the node at each position. */
    final List<Integer> order = new ArrayList<>();

    private final List<Node> nodes;

    Schedule(List<Node> nodes) {
        this.nodes = nodes;
        without(List.of(), IntStream.range(0, nodes.size()).boxed().toList()).forEach(this::append);
    }

    private void append(List<Integer> group) {
        int start = order.size();
        // Stocks make the best tears: their last value is a close guess.
        List<Integer> tears = new ArrayList<>(group);
        tears.removeIf(node -> !nodes.get(node).isStock() || !isLoop(group));
        List<List<Integer>> rest = without(tears, group);
        while (rest.stream().anyMatch(this::isLoop)) {
            rest.stream().filter(this::isLoop).forEach(loop -> tears.add(bestTear(loop)));
            rest = without(tears, group);
        }
        rest.forEach(order::addAll);
        blocks.add(new Block(start, order.size(), order.size() + tears.size()));
        order.addAll(tears);
    }

    private List<List<Integer>> without(List<Integer> tears, List<Integer> group) {
        List<Integer> rest =
                group.stream().filter(node -> !tears.contains(node)).toList();
        return Digraph.stronglyConnected(rest, node -> nodes.get(node).sources());
    }

    private boolean isLoop(List<Integer> group) {
        return group.size() > 1 || nodes.get(group.get(0)).sources().contains(group.get(0));
    }

    /** A node with a range, since the solver then searches within it; else the first, which is a component's own. */
    private int bestTear(List<Integer> loop) {
        Comparator<Integer> boundedFirst =
                Comparator.comparing(node -> nodes.get(node).range().equals(Range.UNBOUNDED));
        return Collections.min(loop, boundedFirst.thenComparing(node -> node));
    }
}
