package org.nmpcgraph.graph.loops;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;

/**
 * A best-first search that walks against the links, from each component at which loops meet. A walk's priority is the
 * length of the shortest loop that it can still become, so loops turn up in order of length.
 */
final class LoopSearch {
    private static final int STEP_BUDGET = 150_000;

    /** @param distances in links from the start, for the components that a loop found from this start may pass */
    private record Start(String id, Map<String, Integer> distances) {}

    private record Walk(Start start, Link last, @Nullable Walk before, int length, int shortestLoop) {
        Stream<Link> links() {
            return Stream.iterate(this, Objects::nonNull, Walk::before).map(Walk::last);
        }
    }

    private final Graph graph;
    private final Queue<Walk> walks =
            new PriorityQueue<>(Comparator.comparingInt(Walk::shortestLoop).thenComparingInt(walk -> -walk.length()));
    private int steps;
    private boolean startsLeftOut;

    LoopSearch(Graph graph) {
        this.graph = graph;
    }

    Loops run() {
        Tangles.among(graph, component -> true).forEach(this::startIn);
        List<Loop> found = new ArrayList<>();
        while (!walks.isEmpty() && steps < STEP_BUDGET) {
            Walk walk = walks.remove();
            String reached = walk.last().source();
            if (!reached.equals(walk.start().id())) {
                extend(walk.start(), walk, reached);
            } else if (found.size() < Loops.MOST_LISTED) {
                found.add(Loop.of(graph, walk.links().toList()));
            } else {
                return new Loops(found, false);
            }
        }
        return new Loops(found, walks.isEmpty() && !startsLeftOut);
    }

    /** Each start is closed to the later ones, so that no loop is found twice. */
    private void startIn(List<String> tangle) {
        Set<String> open = new HashSet<>(tangle);
        List<String> junctions = tangle.stream()
                .filter(id ->
                        graph.get(id).sources().stream().filter(open::contains).count() > 1)
                .toList();
        for (String id : junctions.isEmpty() ? tangle.subList(0, 1) : junctions) {
            if (steps > STEP_BUDGET / 2) {
                startsLeftOut = true;
                return;
            }
            extend(new Start(id, distancesFrom(id, open)), null, id);
            open.remove(id);
        }
    }

    private Map<String, Integer> distancesFrom(String start, Set<String> open) {
        Map<String, Integer> distances = new HashMap<>(Map.of(start, 0));
        Deque<String> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty()) {
            String id = pending.remove();
            int next = distances.getOrDefault(id, 0) + 1;
            for (Component consumer : graph.consumersOf(id)) {
                if (open.contains(consumer.id()) && distances.putIfAbsent(consumer.id(), next) == null) {
                    pending.add(consumer.id());
                }
            }
        }
        steps += distances.size();
        return distances;
    }

    private void extend(Start start, @Nullable Walk walk, String from) {
        int length = walk == null ? 1 : walk.length() + 1;
        for (Link link : Link.into(graph.get(from))) {
            Integer remaining = start.distances().get(link.source());
            if (remaining != null && !revisits(walk, link.source())) {
                walks.add(new Walk(start, link, walk, length, length + remaining));
            }
        }
    }

    private boolean revisits(@Nullable Walk walk, String id) {
        steps++;
        if (graph.consumersOf(id).size() == 1) {
            // Its only consumer is where the walk stands, and the walk has not been there before.
            return false;
        }
        for (Walk earlier = walk; earlier != null; earlier = earlier.before()) {
            steps++;
            if (earlier.last().source().equals(id)) {
                return true;
            }
        }
        return false;
    }
}
