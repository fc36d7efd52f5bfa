package org.nmpcgraph.forecast.scenario;

import java.util.stream.IntStream;
import org.nmpcgraph.model.pattern.PeriodFinder;
import org.nmpcgraph.series.TimeAxis;

/** Finds how many rows make one season of a series. */
final class SeasonLength {
    /** A year, a week and a day, in days. */
    private static final double[] CALENDAR_PERIODS = {365.25, 7, 1};

    private SeasonLength() {}

    /**
     * With dates, the longest of a year, a week and a day that the rows cover. Otherwise the period that the values show. Where neither is found, all the rows are one season.
     *
     * @param values without gaps, for the first rows of the axis
     */
    static int rowsOf(TimeAxis time, double[] values) {
        int rows = values.length;
        if (time.isCalendar() && rows > 1) {
            double rowsADay = (rows - 1) / (time.at(rows - 1) - time.at(0));
            for (double days : CALENDAR_PERIODS) {
                long season = Math.round(days * rowsADay);
                if (season > 1 && season <= rows) {
                    return (int) season;
                }
            }
        }
        double period = PeriodFinder.in(
                        IntStream.range(0, rows).asDoubleStream().toArray(), values, 1)
                .orElse(rows);
        return (int) Math.round(period);
    }
}
