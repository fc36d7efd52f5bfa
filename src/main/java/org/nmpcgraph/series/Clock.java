package org.nmpcgraph.series;

/** The unit in which a model counts time. */
public enum Clock {
    /** The data's own numbers, whatever they stand for. */
    NUMBER,
    /** Days since 1970-01-01. */
    DAYS,
    /** Months since January 1970, so that monthly and quarterly rows are evenly spaced. */
    MONTHS
}
