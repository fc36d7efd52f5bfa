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
 * @param isContrary whether a new cause, taken by itself, goes with the output the other way
 */
record Edit(
        Change.Kind kind,
        String key,
        String sentence,
        Graph graph,
        Optional<String> newCause,
        int choices,
        Memory memory,
        boolean isContrary) {
    /** What follows this in a key tells apart edits of which a later one replaces an earlier. */
    static final String VARIANT = "\n";

    /** How long a new path from a cause remembers, and so how easily it could pass for any drift. */
    enum Memory {
        NONE,
        FADING,
        LASTING,
        /** The cause is time itself, which claims to be a drift and no more. */
        TREND
    }

    Edit(Change.Kind kind, String about, String sentence, Graph graph) {
        this(kind, kind + " " + about, sentence, graph, Optional.empty(), 1, Memory.NONE, false);
    }

    boolean accumulates() {
        return memory == Memory.LASTING;
    }

    /** Whether it brings in a column with no hidden stock. */
    boolean isPlainColumn() {
        return kind == Change.Kind.COLUMN && memory == Memory.NONE;
    }

    boolean replaces(Edit earlier) {
        return key.contains(VARIANT) && earlier.key.startsWith(key.substring(0, key.indexOf(VARIANT) + 1));
    }

    Edit claiming(String linkId) {
        return new Edit(kind, key, sentence, graph, Optional.of(linkId), choices, memory, isContrary);
    }

    Edit among(int alike) {
        return new Edit(kind, key, sentence, graph, newCause, alike, memory, isContrary);
    }

    Edit with(Memory ofPath) {
        return new Edit(kind, key, sentence, graph, newCause, choices, ofPath, isContrary);
    }

    Edit contrary(boolean isSo) {
        return new Edit(kind, key, sentence, graph, newCause, choices, memory, isSo);
    }
}
