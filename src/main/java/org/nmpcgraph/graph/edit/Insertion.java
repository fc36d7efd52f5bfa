package org.nmpcgraph.graph.edit;

import java.util.Optional;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Sign;

/** Puts a new component into an existing link. */
public final class Insertion {
    private Insertion() {}

    /** The component must have no input yet. It takes over the link's source and feeds the link's target. */
    public static Graph into(Graph graph, Link link, Component component) {
        Graph linked = new Connector(graph.with(component)).connect(link.source(), component.id(), Sign.PLUS);
        return linked.with(Inputs.rewired(
                linked.get(link.target()), input -> Optional.of(input.equals(link) ? component.id() : input.source())));
    }
}
