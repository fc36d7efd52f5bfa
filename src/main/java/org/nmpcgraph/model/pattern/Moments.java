package org.nmpcgraph.model.pattern;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nmpcgraph.series.Clock;
import org.nmpcgraph.series.TimeAxis;

/**
 * When some rows are, as patterns see it.
 *
 * @param times on the model's clock
 * @param days since 1970-01-01 on the local clock; for plain numbers, the numbers
 * @param origin the last time that is known, after which a trend fades
 * @param step the usual one, on the model's clock
 */
public record Moments(Clock clock, double[] times, double[] days, double origin, double step) {
    /** On the clock of the longest record, and with their median step. */
    public static Moments of(List<TimeAxis> records) {
        Clock clock = Collections.max(records, Comparator.comparingInt(TimeAxis::size))
                .clock();
        double[] steps = records.stream()
                .map(time -> time.on(clock))
                .flatMapToDouble(
                        times -> IntStream.range(1, times.length).mapToDouble(row -> times[row] - times[row - 1]))
                .sorted()
                .toArray();
        return of(records, clock, steps.length == 0 ? 1 : steps[steps.length / 2]);
    }

    /** The records' rows, one after another. All of them are known. */
    public static Moments of(List<TimeAxis> records, Clock clock, double step) {
        return new Moments(
                clock,
                records.stream()
                        .flatMapToDouble(time -> Arrays.stream(time.on(clock)))
                        .toArray(),
                records.stream()
                        .flatMapToDouble(time -> IntStream.range(0, time.size()).mapToDouble(time::onTheLocalClock))
                        .toArray(),
                Double.POSITIVE_INFINITY,
                step);
    }

    public Moments knownUpTo(double time) {
        return new Moments(clock, times, days, time, step);
    }

    public int rows() {
        return times.length;
    }

    /** To the nearest second, since a day's fraction is seldom exact. */
    LocalDateTime dateTime(int row) {
        return LocalDateTime.ofEpochSecond(
                Math.round(days[row] * Duration.ofDays(1).toSeconds()), 0, ZoneOffset.UTC);
    }
}
