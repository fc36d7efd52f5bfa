package org.nmpcgraph.improvement;

import org.nmpcgraph.graph.Graph;

/**
 * One change that might improve a graph.
 *
 * @param graph the result
 */
record Edit(Change.Kind kind, String about, String sentence, Graph graph) {
    /** What follows this in a key tells apart edits of which a later one replaces an earlier. */
    static final String VARIANT = "\n";

    /** Names the idea, so that it is known again on a later graph. */
    String key() {
        return kind + " " + about;
    }

    boolean replaces(Edit earlier) {
        return key().contains(VARIANT) && earlier.key().startsWith(key().substring(0, key().indexOf(VARIANT) + 1));
    }
}
