package org.nmpcgraph.model.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmpcgraph.series.SimulatedRecord;

class PeriodFinderTest {
    private static final int ROWS = 240;

    @ParameterizedTest
    @CsvSource({"1, 4", "2, 7", "3, 12", "4, 24"})
    void aPeakOnceAPeriodIsFoundUnderADrift(long seed, int period) {
        SimulatedRecord record = new SimulatedRecord(seed, ROWS);
        double[] drift = record.walk(0.1);

        assertThat(periodOf(record.column(
                        "Y", row -> 0.3 * drift[row] + (row % period == 2 ? 5 : 0) + 0.5 * record.noise())))
                .hasValue(period);
    }

    @Test
    void aPeriodNeedNotBeAWholeNumberOfRows() {
        SimulatedRecord record = new SimulatedRecord(1, ROWS);

        assertThat(periodOf(record.column("Y", row -> Math.sin(2 * Math.PI * row / 9.4) + 0.2 * record.noise())))
                .hasValueCloseTo(9.4, within(0.05));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.7, 0.99})
    void noiseSeldomHasOne(double persistence) {
        assertThat(IntStream.range(0, 40)
                        .filter(seed -> periodOf(new SimulatedRecord(seed, ROWS).wander(persistence))
                                .isPresent()))
                .hasSizeLessThanOrEqualTo(6);
    }

    private static OptionalDouble periodOf(double[] values) {
        return PeriodFinder.in(IntStream.range(0, ROWS).asDoubleStream().toArray(), values, 1);
    }
}
