package org.nmpcgraph.evidence;

/** What the data say about a graph as a whole. */
public enum Verdict {
    SUPPORTED("The data support this graph"),
    WEAK("The data give this graph only weak support"),
    REJECTED("The data do not support this graph"),
    UNDETERMINED("The data cannot tell whether this graph is right");

    private final String sentence;

    Verdict(String sentence) {
        this.sentence = sentence;
    }

    /** Whether the user should be led on to the search for a better graph. */
    public boolean callsForABetterGraph() {
        return this == WEAK || this == REJECTED;
    }

    public String sentence() {
        return sentence;
    }
}
