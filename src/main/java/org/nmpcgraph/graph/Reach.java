package org.nmpcgraph.graph;

import java.util.Collection;
import java.util.Set;

/** What can be reached along the links. Results include the starts and come nearest first. */
public final class Reach {
    private Reach() {}

    public static Set<String> downstream(Graph graph, Collection<? extends Component> starts) {
        return Digraph.reach(Ids.of(starts), id -> Ids.of(graph.consumersOf(id)));
    }

    public static Set<String> upstream(Graph graph, Collection<? extends Component> starts) {
        return Digraph.reach(Ids.of(starts), id -> graph.get(id).sources());
    }
}
