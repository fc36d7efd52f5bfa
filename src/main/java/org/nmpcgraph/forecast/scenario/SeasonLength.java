package org.nmpcgraph.forecast.scenario;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nmpcgraph.model.pattern.PeriodFinder;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.series.TimeAxis;

/** Finds how many rows make one season of a series. */
public final class SeasonLength {
    /** A year, a week and a day, in days. */
    private static final double[] CALENDAR_PERIODS = {365.25, 7, 1};

    private SeasonLength() {}

    /**
     * With dates, the longest of a year, a week and a day that the rows cover. Otherwise the period that the values
     * show.
     *
     * @param values without gaps, for the first rows of the axis
     */
    public static OptionalInt rowsOf(TimeAxis time, double[] values) {
        return allOf(time, values).findFirst();
    }

    /** All that it chooses among, in that order. */
    public static IntStream allOf(TimeAxis time, double[] values) {
        int rows = values.length;
        double rowsADay = time.isCalendar() ? (rows - 1) / (time.at(rows - 1) - time.at(0)) : 0;
        DoubleStream ofCalendar = DoubleStream.of(CALENDAR_PERIODS).map(days -> days * rowsADay);
        OptionalDouble found = PeriodFinder.in(Vectors.of(rows, row -> row), values, 1);
        return DoubleStream.concat(ofCalendar, found.stream())
                .mapToInt(season -> (int) Math.round(season))
                .filter(season -> season > 1 && season <= rows)
                .distinct();
    }
}
