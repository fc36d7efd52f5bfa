package org.nmpcgraph.improvement;

import java.util.Optional;
import org.nmpcgraph.graph.Graph;

/**
 * One change that might improve a graph.
 *
 * @param key names what it is about, so that the same idea is known again on a later graph
 * @param graph the result
 * @param newCause the link that claims a cause or a sign which the graph did not have
 * @param choices among how many like edits it was picked, such as columns and delays
 */
record Edit(Change.Kind kind, String key, String sentence, Graph graph, Optional<String> newCause, int choices) {
    /** What follows this in a key tells apart edits of which a later one replaces an earlier. */
    static final String VARIANT = "\n";

    Edit(Change.Kind kind, String about, String sentence, Graph graph) {
        this(kind, kind + " " + about, sentence, graph, Optional.empty(), 1);
    }

    boolean accumulates() {
        return key.endsWith(" " + Pathway.ACCUMULATING);
    }

    boolean replaces(Edit earlier) {
        return key.contains(VARIANT) && earlier.key.startsWith(key.substring(0, key.indexOf(VARIANT) + 1));
    }

    Edit claiming(String linkId, int among) {
        return new Edit(kind, key, sentence, graph, Optional.of(linkId), among);
    }
}
