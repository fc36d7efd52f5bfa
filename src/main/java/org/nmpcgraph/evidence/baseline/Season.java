package org.nmpcgraph.evidence.baseline;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmpcgraph.series.Clock;

/**
 * The period with which a series repeats.
 *
 * @param length on the series' clock
 */
public record Season(double length) {
    private static final List<Double> YEAR_WEEK_AND_DAY = List.of(365.25, 7.0, 1.0);
    private static final List<Double> YEAR_IN_MONTHS = List.of(12.0);

    private static final double SHOWING = 0.9;
    private static final int CONTRAST_SAMPLES = 1000;

    /** The calendar period that shows most in the series, or with no calendar the one found in its values. */
    public static Optional<Season> of(Samples history, Clock clock) {
        return clock == Clock.NUMBER ? detected(history) : ofCalendar(history, clock);
    }

    /** The day, week or year that shows most, or else the year. Nothing for too short a history. */
    private static Optional<Season> ofCalendar(Samples history, Clock clock) {
        List<Double> periods = clock == Clock.DAYS ? YEAR_WEEK_AND_DAY : YEAR_IN_MONTHS;
        double step = history.usualStep();
        return periods.stream()
                .filter(period -> period > 1.9 * step && period <= history.end() - history.start())
                .filter(period -> period.equals(periods.get(0)) || contrast(history, period) < SHOWING)
                .min(Comparator.comparingDouble(period -> contrast(history, period)))
                .map(Season::new);
    }

    /** The series' latest value at the same point of the season, or its last value if it reaches back to none. */
    public double lastValue(Samples past, double time) {
        double seasonsBack = Math.max(1, Math.ceil((time - past.end()) / length - 1e-9));
        double then = time - seasonsBack * length;
        return then < past.start() - 1e-9 * length ? past.last() : past.at(then);
    }

    /** Below 1 if the series is more like itself a whole period later than half a period later. */
    private static double contrast(Samples history, double period) {
        return change(history, period) / change(history, period / 2);
    }

    /** The summed squares of the changes over a lag, at times spread over the history. */
    private static double change(Samples history, double lag) {
        double room = history.end() - history.start() - lag;
        return IntStream.range(0, CONTRAST_SAMPLES)
                .mapToDouble(index -> history.start() + room * index / CONTRAST_SAMPLES)
                .map(time -> Math.pow(history.at(time + lag) - history.at(time), 2))
                .sum();
    }

    private static Optional<Season> detected(Samples history) {
        return history.period().stream().mapToObj(Season::new).findFirst();
    }
}
