package org.nmpcgraph.improvement;

import java.util.List;
import org.nmpcgraph.graph.Graph;

/**
 * What a search found.
 *
 * @param graph with all the changes. What is new has no position.
 * @param errorBefore as in a {@link Change}; NaN if the search was stopped before its first fit
 * @param notes what the user should know about the data and the search
 */
public record Improvement(
        Graph graph,
        List<Change> changes,
        double errorBefore,
        double errorAfter,
        boolean stoppedEarly,
        List<String> notes) {
    public Improvement {
        changes = List.copyOf(changes);
        notes = List.copyOf(notes);
    }
}
