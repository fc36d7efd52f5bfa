package org.nmpcgraph.graph;

/**
 * A column that is computed from the data whenever the graph is used, and only from rows up to its own.
 *
 * @param source the column it is computed from; empty for one that comes from time
 * @param rows how far back a growth rate, difference or lag looks
 * @param peak when a wave or a single weekday is highest; 0 for the other kinds
 */
public record DerivedColumn(String name, Kind kind, String source, int rows, int peak) {
    /** What is computed. */
    public enum Kind {
        GROWTH_RATE,
        DIFFERENCE,
        LOGARITHM,
        LAG,
        TIME,
        SEASON_SINE,
        SEASON_COSINE,
        /** A cosine that peaks so many days after New Year. */
        YEARLY_WAVE,
        /** A cosine that peaks so many hours after midnight. */
        DAILY_WAVE,
        /** From 1 on Monday to 7 on Sunday. */
        WEEKDAY,
        /** 1 on Saturday and Sunday, else 0. */
        WEEKEND,
        /** 1 on the weekday whose number is the peak, else 0. */
        SINGLE_WEEKDAY;

        /** Whether it comes from the time alone, so that its future is always known. */
        public boolean isOfTime() {
            return compareTo(TIME) >= 0;
        }

        public boolean hasPeak() {
            return this == YEARLY_WAVE || this == DAILY_WAVE || this == SINGLE_WEEKDAY;
        }
    }

    public DerivedColumn(String name, Kind kind, String source, int rows) {
        this(name, kind, source, rows, 0);
    }
}
