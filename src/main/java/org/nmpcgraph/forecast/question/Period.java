package org.nmpcgraph.forecast.question;

import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.TimeAxis;

/** A stretch of time as the user typed it, with both ends included. An empty end is open. */
public record Period(String from, String until) {
    public static final Period ALL = new Period("", "");

    public Period {
        from = from.strip();
        until = until.strip();
    }

    /** From one row to another. */
    public static Period of(TimeAxis time, int first, int last) {
        return new Period(time.label(first), time.label(last));
    }

    /**
     * The first row in it, or else the first after it.
     *
     * @throws InputException if the end is no time of this kind
     */
    public int firstRowIn(TimeAxis time) {
        return from.isEmpty() ? 0 : time.firstRowAtOrAfter(from);
    }

    /** The first row after it, or the number of rows. */
    public int endIn(TimeAxis time) {
        return until.isEmpty() ? time.size() : Math.abs(time.search(until) + 1);
    }
}
