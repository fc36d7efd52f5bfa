package org.nmpcgraph.ui.suggestions;

import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.improvement.Change;

/** A suggestion, and the graph that accepting it would give. */
record Pick(Change change, Graph graph) {
    /** Whether the open changes above it come with it. */
    boolean takesThoseAbove() {
        return graph.equals(change.graph());
    }
}
