package org.nmpcgraph.graph.loops;

import java.util.List;
import org.nmpcgraph.graph.Graph;

/**
 * A graph's feedback loops, shortest first. A dense graph has astronomically many, so the search is bounded.
 *
 * @param complete false if there may be more
 */
public record Loops(List<Loop> found, boolean complete) {
    static final int MOST_LISTED = 100;

    public static Loops of(Graph graph) {
        return new LoopSearch(graph).run();
    }
}
