package org.nmpcgraph.graph.loops;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Reach;

/** Finds the strongly connected groups of components by Kosaraju's method, without recursion. */
public final class Tangles {
    private Tangles() {}

    /** The largest groups of admitted components in which each feeds every other, or a lone one feeds itself. */
    public static List<List<String>> among(Graph graph, Predicate<Component> admitted) {
        Set<String> unassigned = new LinkedHashSet<>();
        graph.components().stream().filter(admitted).forEach(component -> unassigned.add(component.id()));
        List<List<String>> tangles = new ArrayList<>();
        for (String id : lastFinishedFirst(graph, unassigned)) {
            if (unassigned.contains(id)) {
                Set<String> group = Reach.from(
                        List.of(id),
                        member -> graph.get(member).sources().stream()
                                .filter(unassigned::contains)
                                .toList());
                group.forEach(unassigned::remove);
                if (group.size() > 1 || graph.get(id).sources().contains(id)) {
                    tangles.add(List.copyOf(group));
                }
            }
        }
        return tangles;
    }

    private static Deque<String> lastFinishedFirst(Graph graph, Set<String> admitted) {
        record Visit(String id, Iterator<Component> consumers) {}
        Set<String> unseen = new HashSet<>(admitted);
        Deque<String> finished = new ArrayDeque<>();
        Deque<Visit> path = new ArrayDeque<>();
        Consumer<String> enter = id -> {
            if (unseen.remove(id)) {
                path.push(new Visit(id, graph.consumersOf(id).iterator()));
            }
        };
        for (String start : admitted) {
            enter.accept(start);
            while (!path.isEmpty()) {
                Iterator<Component> consumers = path.element().consumers();
                if (consumers.hasNext()) {
                    enter.accept(consumers.next().id());
                } else {
                    finished.push(path.pop().id());
                }
            }
        }
        return finished;
    }
}
