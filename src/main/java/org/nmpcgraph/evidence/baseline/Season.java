package org.nmpcgraph.evidence.baseline;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.series.Clock;

/**
 * The period with which a series repeats.
 *
 * @param length on the series' clock
 */
public record Season(double length) {
    private static final List<Double> DAY_WEEK_AND_YEAR = List.of(1.0, 7.0, 365.25);
    private static final List<Double> YEAR_IN_MONTHS = List.of(12.0);
    private static final int CONTRAST_SAMPLES = 1000;
    private static final int LONGEST_SEARCH = 6000;
    private static final double LEAST_CORRELATION = 0.3;

    /** The calendar period that shows most in the series, or with no calendar the one found in its values. */
    public static Optional<Season> of(Samples history, Clock clock) {
        return clock == Clock.NUMBER ? detected(history) : ofCalendar(history, clock);
    }

    /** Nothing if the times are plain numbers, or if no period fits into the history one and a half times. */
    public static Optional<Season> ofCalendar(Samples history, Clock clock) {
        List<Double> periods = switch (clock) {
            case NUMBER -> List.of();
            case DAYS -> DAY_WEEK_AND_YEAR;
            case MONTHS -> YEAR_IN_MONTHS;
        };
        double step = history.usualStep();
        return periods.stream()
                .filter(period -> period > 1.9 * step && 1.5 * period <= history.end() - history.start())
                .min(Comparator.comparingDouble(period -> change(history, period) / change(history, period / 2)))
                .map(Season::new);
    }

    /** The series' latest value at the same point of the season, or its last value if it reaches back to none. */
    public double lastValue(Samples past, double time) {
        double seasonsBack = Math.max(1, Math.ceil((time - past.end()) / length - 1e-9));
        double then = time - seasonsBack * length;
        return then < past.start() - 1e-9 * length ? past.last() : past.at(then);
    }

    /** The summed squares of the changes over a lag, at times spread over the history. */
    private static double change(Samples history, double lag) {
        double room = history.end() - history.start() - lag;
        return IntStream.range(0, CONTRAST_SAMPLES)
                .mapToDouble(index -> history.start() + room * index / CONTRAST_SAMPLES)
                .map(time -> Math.pow(history.at(time + lag) - history.at(time), 2))
                .sum();
    }

    /** The highest peak of the autocorrelation after it has first turned negative. */
    private static Optional<Season> detected(Samples history) {
        double step = history.usualStep();
        double[] grid = history.onGrid(history.end(), step, Math.min(history.gridSize(step), LONGEST_SEARCH));
        double[] scores = Arrays.stream(grid).map(Scale.of(grid)::toStandard).toArray();
        boolean turned = false;
        double highest = LEAST_CORRELATION;
        int period = 0;
        for (int lag = 1; lag <= scores.length / 2; lag++) {
            double correlation = Autocorrelation.at(scores, lag);
            turned |= correlation < 0;
            if (turned && correlation > highest) {
                highest = correlation;
                period = lag;
            }
        }
        return period == 0 ? Optional.empty() : Optional.of(new Season(period * step));
    }
}
