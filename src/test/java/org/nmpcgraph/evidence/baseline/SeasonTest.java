package org.nmpcgraph.evidence.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.series.Clock;

class SeasonTest {
    @Test
    void takesTheCalendarPeriodThatShows() {
        assertThat(Season.of(wave(900, 1, 365.25), Clock.DAYS)).contains(new Season(365.25));
        assertThat(Season.of(wave(900, 1, 7), Clock.DAYS)).contains(new Season(7));
        assertThat(Season.of(wave(900, 1 / 24.0, 1), Clock.DAYS)).contains(new Season(1));
        assertThat(Season.of(wave(40, 3, 12), Clock.MONTHS)).contains(new Season(12));
    }

    @Test
    void aWeekThatDoesNotShowIsNoSeason() {
        assertThat(Season.of(wave(400, 1, 365.25), Clock.DAYS)).contains(new Season(365.25));
        assertThat(Season.of(wave(300, 1, 365.25), Clock.DAYS)).isEmpty();
    }

    @Test
    void yearlyRowsHaveNoSeason() {
        assertThat(Season.of(wave(40, 12, 100), Clock.MONTHS)).isEmpty();
    }

    @Test
    void findsThePeriodOfPlainNumbersButInventsNone() {
        SplittableRandom random = new SplittableRandom(1);

        assertThat(Season.of(wave(200, 0.5, 11), Clock.NUMBER)).contains(new Season(11));
        assertThat(Season.of(series(200, 1, time -> time), Clock.NUMBER)).isEmpty();
        assertThat(Season.of(series(200, 1, time -> random.nextGaussian()), Clock.NUMBER))
                .isEmpty();
    }

    @Test
    void repeatsTheLatestSeasonHoweverFarAhead() {
        Samples past = series(10, 1, time -> time);

        assertThat(IntStream.rangeClosed(10, 18).mapToDouble(time -> new Season(4).lastValue(past, time)))
                .containsExactly(6.0, 7.0, 8.0, 9.0, 6.0, 7.0, 8.0, 9.0, 6.0);
    }

    private static Samples wave(int rows, double step, double period) {
        return series(rows, step, time -> Math.sin(2 * Math.PI * time / period));
    }

    private static Samples series(int rows, double step, DoubleUnaryOperator value) {
        double[] times = IntStream.range(0, rows).mapToDouble(row -> row * step).toArray();
        return Samples.of(times, Arrays.stream(times).map(value).toArray(), 0, rows)
                .orElseThrow();
    }
}
