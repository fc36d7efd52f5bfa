package org.nmpcgraph.graph;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** What can be reached along the links. Results include the starts and come nearest first. */
public final class Reach {
    private Reach() {}

    public static Set<String> downstream(Graph graph, Collection<? extends Component> starts) {
        return from(Ids.of(starts), id -> Ids.of(graph.consumersOf(id)));
    }

    public static Set<String> upstream(Graph graph, Collection<? extends Component> starts) {
        return from(Ids.of(starts), id -> graph.get(id).sources());
    }

    public static Set<String> from(Collection<String> starts, Function<String, List<String>> neighbours) {
        Set<String> reached = new LinkedHashSet<>(starts);
        Deque<String> pending = new ArrayDeque<>(reached);
        while (!pending.isEmpty()) {
            for (String next : neighbours.apply(pending.remove())) {
                if (reached.add(next)) {
                    pending.add(next);
                }
            }
        }
        return reached;
    }
}
