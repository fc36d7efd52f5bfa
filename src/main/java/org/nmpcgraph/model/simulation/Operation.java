package org.nmpcgraph.model.simulation;

/** What a node computes. Within one stage of an implicit step every operation is algebraic. */
public enum Operation {
    /** A driver or its rate, read from the data. */
    SIGNAL,
    /** A weighted sum plus a constant. */
    SUM,
    /** A link's curve or surface. */
    FUNCTION,
    /** A stock: its base plus the stage's length times a weighted sum of rates. */
    INTEGRAL,
    /** Its input's rate: the change from the base over the stage's length. */
    DIFFERENCE;

    public boolean holdsState() {
        return this == INTEGRAL || this == DIFFERENCE;
    }
}
