package org.nmpcgraph.graph;

/**
 * A column that is computed from the data whenever the graph is used, and only from rows up to its own.
 *
 * @param source the column it is computed from; empty for time and season
 * @param rows how far back a growth rate, difference or lag looks
 */
public record DerivedColumn(String name, Kind kind, String source, int rows) {

    /** What is computed. */
    public enum Kind {
        GROWTH_RATE,
        DIFFERENCE,
        LOGARITHM,
        LAG,
        TIME,
        SEASON_SINE,
        SEASON_COSINE
    }
}
