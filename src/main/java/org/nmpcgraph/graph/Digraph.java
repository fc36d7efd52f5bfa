package org.nmpcgraph.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Walks over any directed graph, without recursion and in a repeatable order. */
public final class Digraph {
    private Digraph() {}

    /** The starts and all that they lead to, nearest first. */
    public static <T> Set<T> reach(Collection<T> starts, Function<T, List<T>> next) {
        Set<T> reached = new LinkedHashSet<>(starts);
        Deque<T> pending = new ArrayDeque<>(reached);
        while (!pending.isEmpty()) {
            next.apply(pending.remove()).stream().filter(reached::add).forEach(pending::add);
        }
        return reached;
    }

    /**
     * The strongly connected groups among the vertices (Kosaraju's method), each after all that it reads.
     *
     * @param inputs what a vertex reads; anything that is not among the vertices is ignored
     */
    public static <T> List<List<T>> stronglyConnected(List<T> vertices, Function<T, List<T>> inputs) {
        Map<T, List<T>> readers = new HashMap<>();
        vertices.forEach(vertex -> inputs.apply(vertex)
                .forEach(input ->
                        readers.computeIfAbsent(input, key -> new ArrayList<>()).add(vertex)));
        Set<T> unassigned = new HashSet<>(vertices);
        List<List<T>> groups = new ArrayList<>();
        for (T vertex : lastFinishedFirst(vertices, input -> readers.getOrDefault(input, List.of()))) {
            if (unassigned.contains(vertex)) {
                Set<T> group = reach(
                        List.of(vertex),
                        member -> inputs.apply(member).stream()
                                .filter(unassigned::contains)
                                .toList());
                group.forEach(unassigned::remove);
                groups.add(List.copyOf(group));
            }
        }
        return groups;
    }

    private static <T> Deque<T> lastFinishedFirst(List<T> vertices, Function<T, List<T>> next) {
        record Visit<T>(T vertex, Iterator<T> next) {}
        Set<T> unseen = new HashSet<>(vertices);
        Deque<T> finished = new ArrayDeque<>();
        Deque<Visit<T>> path = new ArrayDeque<>();
        Consumer<T> enter = vertex -> {
            if (unseen.remove(vertex)) {
                path.push(new Visit<>(vertex, next.apply(vertex).iterator()));
            }
        };
        for (T start : vertices) {
            enter.accept(start);
            while (!path.isEmpty()) {
                if (path.element().next().hasNext()) {
                    enter.accept(path.element().next().next());
                } else {
                    finished.push(path.pop().vertex());
                }
            }
        }
        return finished;
    }
}
