package org.nmpcgraph.forecast.scenario;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.nmpcgraph.function.Scale;

/** Finds the lag at which evenly spaced values repeat, where no calendar tells. */
public final class DominantLag {
    private static final int MOST_ROWS_SEARCHED = 4000;
    private static final double LEAST_CORRELATION = 0.3;

    private DominantLag() {}

    /** In rows: the autocorrelation's highest peak after it has first turned negative. The values have no gaps. */
    public static OptionalInt of(double[] series) {
        double[] values = Arrays.copyOfRange(series, Math.max(0, series.length - MOST_ROWS_SEARCHED), series.length);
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
