package org.nmpcgraph.model.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nmpcgraph.graph.Digraph;
import org.nmpcgraph.graph.Range;

/** The order in which nodes are computed: loops become blocks of their own, each after everything that it reads. */
final class Schedule {
    private final List<Node> nodes;
    private final List<Integer> order = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();

    Schedule(List<Node> nodes) {
        this.nodes = nodes;
        List<Integer> all = IntStream.range(0, nodes.size()).boxed().toList();
        Digraph.stronglyConnected(all, this::inputsOf).forEach(this::append);
    }

    /** The unscheduled index of the node at each position. */
    int[] order() {
        return order.stream().mapToInt(Integer::intValue).toArray();
    }

    Block[] blocks() {
        return blocks.toArray(Block[]::new);
    }

    private List<Integer> inputsOf(int node) {
        return Arrays.stream(nodes.get(node).inputs()).boxed().toList();
    }

    private void append(List<Integer> group) {
        int start = order.size();
        if (!isLoop(group)) {
            order.addAll(group);
            if (!blocks.isEmpty() && blocks.get(blocks.size() - 1).tears() == 0) {
                start = blocks.remove(blocks.size() - 1).start();
            }
            blocks.add(new Block(start, order.size(), order.size(), 0));
            return;
        }
        // Stocks make the best tears: their last value is a close guess.
        List<Integer> tears = new ArrayList<>(group.stream()
                .filter(node -> nodes.get(node).operation() == Operation.INTEGRAL)
                .toList());
        int integralTears = tears.size();
        List<List<Integer>> rest = without(tears, group);
        while (rest.stream().anyMatch(this::isLoop)) {
            rest.stream().filter(this::isLoop).forEach(loop -> tears.add(bestTear(loop)));
            rest = without(tears, group);
        }
        rest.forEach(order::addAll);
        int firstTear = order.size();
        order.addAll(tears);
        blocks.add(new Block(start, firstTear, order.size(), integralTears));
    }

    private List<List<Integer>> without(List<Integer> tears, List<Integer> group) {
        return Digraph.stronglyConnected(
                group.stream().filter(node -> !tears.contains(node)).toList(), this::inputsOf);
    }

    private boolean isLoop(List<Integer> group) {
        return group.size() > 1 || inputsOf(group.get(0)).contains(group.get(0));
    }

    /** A node with a range, since the solver then searches within it; else the first, which is a component's own. */
    private int bestTear(List<Integer> loop) {
        return Collections.min(
                loop,
                Comparator.comparing((Integer node) -> nodes.get(node).range().equals(Range.UNBOUNDED))
                        .thenComparing(node -> node));
    }
}
