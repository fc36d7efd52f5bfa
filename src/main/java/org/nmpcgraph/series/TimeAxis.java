package org.nmpcgraph.series;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.calendar.LocalClock;

/** The times of a table's rows: immutable, strictly ascending, and either plain numbers or calendar times. */
public sealed interface TimeAxis permits NumberAxis, CalendarAxis {

    static TimeAxis ofNumbers(String name, double[] times) {
        return new NumberAxis(name, times.clone());
    }

    /** Rows that are merely counted. */
    static TimeAxis counting(int rows) {
        return new NumberAxis("row", IntStream.range(0, rows).asDoubleStream().toArray());
    }

    /**
     * Calendar times.
     *
     * @param millis milliseconds since 1970-01-01T00:00
     * @param utc whether they are in UTC; otherwise the data name no time zone
     */
    static TimeAxis ofCalendar(String name, long[] millis, boolean utc) {
        return ofCalendar(name, millis, utc, LocalClock.AS_STAMPED);
    }

    /** The same, for times that were converted from a local clock. */
    static TimeAxis ofCalendar(String name, long[] millis, boolean utc, LocalClock localClock) {
        return CalendarAxis.of(name, millis.clone(), utc, localClock);
    }

    /** The header of the time column. */
    String name();

    int size();

    boolean isCalendar();

    /** The row's number, or for calendar times the days since 1970-01-01. */
    double at(int row);

    /** Like {@link #at}, by the clock of the place where the row was stamped. */
    default double onTheLocalClock(int row) {
        return at(row);
    }

    /** The row's time in ISO 8601 or as a plain number. */
    String label(int row);

    /** The clock on which these times are most regular. */
    Clock clock();

    /**
     * The times as a model with the given clock counts them.
     *
     * @throws InputException if numbers meet dates
     */
    double[] on(Clock clock);

    /**
     * Appends rows at the usual step of the latest rows, on the data's own calendar.
     *
     * @throws InputException if there are too few rows to tell the step
     */
    default TimeAxis extendedBy(int steps) {
        return extendedBy(steps, row -> true);
    }

    /** The same, on the calendar that only some of the rows keep. Fewer than two show none, so then all count. */
    TimeAxis extendedBy(int steps, IntPredicate setsThePace);

    /** Only these rows, which ascend. */
    TimeAxis select(int[] rows);

    /** With one more row, just ahead of the first. */
    TimeAxis precededByAnInstant();

    /** The rows from {@code from} up to but not including {@code to}. */
    TimeAxis slice(int from, int to);

    /**
     * Finds the row for a time that the user typed.
     *
     * @throws InputException if the text is no time of this kind, or lies before the first row
     */
    default int lastRowAtOrBefore(String typedTime) {
        return Steps.rowAtOrBefore(search(typedTime), typedTime, this);
    }

    /** The same from the other side. It is {@link #size} if the time lies after the last row. */
    default int firstRowAtOrAfter(String typedTime) {
        int found = search(typedTime);
        return found >= 0 ? found : -found - 1;
    }

    /** Finds a typed time as {@link java.util.Arrays#binarySearch(long[], long)} would. */
    int search(String typedTime);
}
