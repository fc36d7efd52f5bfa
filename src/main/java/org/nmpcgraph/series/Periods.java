package org.nmpcgraph.series;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.NavigableMap;
import java.util.SortedMap;
import org.nmpcgraph.graph.Range;

/**
 * The time that each row stands for. It begins at the row, unless a weekly or longer row is stamped on its last day.
 *
 * @param step the usual one, on the clock
 */
public record Periods(Clock clock, double step) {
    static Periods of(TimeAxis rows) {
        double[] times = rows.on(rows.clock());
        int end = times.length < 2 ? 0 : Steps.usualStepEnd(times.length, row -> times[row]);
        return new Periods(rows.clock(), end == 0 ? 1 : times[end] - times[end - 1]);
    }

    /** Those that fall in a period. One with a date and no time of day lasts for that day. */
    public SortedMap<Double, String> eventsIn(Range period, NavigableMap<Double, String> events) {
        double day = Math.floor(period.min());
        // Times of day are seldom exact as fractions.
        double slack = 1e-6 * (period.max() - period.min());
        return clock == Clock.DAYS && step < 1 && events.containsKey(day)
                ? events.subMap(day, true, day, true)
                : events.subMap(period.min() - slack, period.max() - slack);
    }

    /**
     * In days or plain numbers, up to but not including the end. Months are whole. Weeks that are stamped from Friday to
     * Sunday end on that day.
     */
    public Range holding(double stamp) {
        if (clock == Clock.NUMBER) {
            return new Range(stamp, stamp + step);
        }
        LocalDate day = LocalDate.ofEpochDay((long) Math.floor(stamp));
        if (clock == Clock.MONTHS) {
            long months = Math.max(1, Math.round(step));
            LocalDate first =
                    day.withDayOfMonth(1).minusMonths(day.getDayOfMonth() == day.lengthOfMonth() ? months - 1 : 0);
            return new Range((double) first.toEpochDay(), (double)
                    first.plusMonths(months).toEpochDay());
        }
        if (step < 1) {
            return new Range(stamp, stamp + step);
        }
        boolean endsWeek = step % 7 == 0 && day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) >= 0;
        double first = Math.floor(stamp) - (endsWeek ? step - 1 : 0);
        return new Range(first, first + step);
    }
}
