package org.nmpcgraph.graph;

/** The two ways to look at one graph. */
public enum GraphView {
    /** The paper's notation, with every component. */
    FULL,
    /** Parameters and signed arrows alone, as in a causal loop diagram. */
    SIMPLE;

    public GraphView other() {
        return this == FULL ? SIMPLE : FULL;
    }
}
