package org.nmpcgraph.graph.loops;

import java.util.List;
import java.util.function.Predicate;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Digraph;
import org.nmpcgraph.graph.Graph;

/** Finds the groups of components that lie on loops together. */
public final class Tangles {
    private Tangles() {}

    /** The largest groups of admitted components in which each feeds every other, or a lone one feeds itself. */
    public static List<List<String>> among(Graph graph, Predicate<Component> admitted) {
        List<String> ids =
                graph.components().stream().filter(admitted).map(Component::id).toList();
        return Digraph.stronglyConnected(ids, id -> graph.get(id).sources()).stream()
                .filter(group ->
                        group.size() > 1 || graph.get(group.get(0)).sources().contains(group.get(0)))
                .toList();
    }
}
