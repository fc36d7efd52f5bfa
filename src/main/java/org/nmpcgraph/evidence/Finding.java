package org.nmpcgraph.evidence;

/** What the data say about one indicator arrow. */
public enum Finding {
    SUPPORTED,
    /** The data do not need it. */
    FLAT,
    /** The opposite arrow does clearly better. */
    CONTRADICTED
}
