package org.nmpcgraph.evidence;

import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Meaning;

/** A graph under the name by which it is compared with others. */
public record Hypothesis(String name, Graph graph) {
    public Hypothesis withName(String newName) {
        return new Hypothesis(newName, graph);
    }

    /** Whether the other graph differs in nothing but layout and notes. */
    public boolean means(Graph other) {
        return Meaning.of(graph).equals(Meaning.of(other));
    }
}
