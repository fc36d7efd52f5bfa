package org.nmpcgraph.graph;

/** What a driver does between two rows. */
public enum Between {
    /** Moves in a straight line. */
    LINEAR,
    /** Keeps its value until the next row, like a set-point. */
    HOLD,
    /** Covers the interval that ends at its row, like a daily rain rate. */
    PRECEDING
}
