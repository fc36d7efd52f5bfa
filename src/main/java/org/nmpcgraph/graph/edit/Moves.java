package org.nmpcgraph.graph.edit;

import java.util.Map;
import java.util.Set;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Position;

/** Changes where components stand, and nothing else. */
public final class Moves {
    private Moves() {}

    public static Graph by(Graph graph, Set<String> ids, Position step) {
        return graph.withComponents(graph.components().stream()
                .map(component -> ids.contains(component.id()) ? by(component, step) : component)
                .toList());
    }

    /** Components that the map does not mention stay where they are. */
    public static Graph to(Graph graph, Map<String, Position> positions) {
        return graph.withComponents(graph.components().stream()
                .map(component -> component.withPosition(positions.getOrDefault(component.id(), component.position())))
                .toList());
    }

    static Component by(Component component, Position step) {
        Position position = component.position();
        return position == null ? component : component.withPosition(position.plus(step));
    }
}
