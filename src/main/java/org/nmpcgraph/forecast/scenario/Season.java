package org.nmpcgraph.forecast.scenario;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.series.TimeAxis;

/** Finds how many rows make one season of a series. */
public final class Season {
    /** A year, a week and a day, in days. */
    private static final double[] CALENDAR_PERIODS = {365.25, 7, 1};

    private static final int MOST_ROWS_SEARCHED = 4000;
    private static final double LEAST_CORRELATION = 0.3;

    private Season() {}

    /**
     * With dates, the longest of a year, a week and a day that the rows cover. Otherwise the lag at which the values
     * are most like themselves. Where neither is found, all the rows are one season.
     *
     * @param values without gaps, for the first rows of the axis
     */
    public static int rowsOf(TimeAxis time, double[] values) {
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
        return likeliestLag(Arrays.copyOfRange(values, Math.max(0, rows - MOST_ROWS_SEARCHED), rows))
                .orElse(rows);
    }

    /** The autocorrelation's highest peak after it has first turned negative. */
    private static OptionalInt likeliestLag(double[] values) {
        Scale scale = Scale.of(values);
        double[] scores = Arrays.stream(values).map(scale::toStandard).toArray();
        OptionalInt best = OptionalInt.empty();
        double highest = LEAST_CORRELATION;
        boolean turned = false;
        for (int lag = 1; lag <= 2 * scores.length / 3; lag++) {
            double sum = 0;
            for (int row = lag; row < scores.length; row++) {
                sum += scores[row] * scores[row - lag];
            }
            // Dividing by all rows, not by the overlap, makes a season beat its multiples.
            double correlation = sum / scores.length;
            turned |= correlation < 0;
            if (turned && correlation > highest) {
                highest = correlation;
                best = OptionalInt.of(lag);
            }
        }
        return best.stream().map(lag -> sharpened(scores, lag)).findFirst();
    }

    /** That shrinking also pulls the peak in a little, so this climbs on to the lag of least mean difference. */
    private static int sharpened(double[] scores, int start) {
        int lag = start;
        while (lag + 2 < scores.length && difference(scores, lag + 1) < difference(scores, lag)) {
            lag++;
        }
        return lag;
    }

    private static double difference(double[] scores, int lag) {
        return IntStream.range(lag, scores.length)
                .mapToDouble(row -> Math.abs(scores[row] - scores[row - lag]))
                .average()
                .orElseThrow();
    }
}
