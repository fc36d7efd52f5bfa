package org.nmpcgraph.decision.track;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmpcgraph.decision.Course;
import org.nmpcgraph.decision.Estimate;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.series.SimulatedRecord;

class AlarmTest {
    private static final int ROWS = 24;
    private static final int TRIALS = 300;

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.6, 0.9, 0.99})
    void itSeldomSoundsForARightBandHoweverLongErrorsPersist(double persistence) {
        assertThat(shareOfAlarms(persistence, miss -> miss)).isLessThan(0.07);
    }

    @Test
    void itSoundsForAShiftAndForMissesThatAreTooLarge() {
        assertThat(shareOfAlarms(0.3, miss -> miss + 3)).isGreaterThan(0.95);
        assertThat(shareOfAlarms(0.3, miss -> 3 * miss)).isGreaterThan(0.95);
    }

    private static double shareOfAlarms(double persistence, DoubleUnaryOperator change) {
        Estimate[] band = new Estimate[ROWS];
        Arrays.fill(band, new Estimate(0, -1.645, 1.645));
        return IntStream.range(0, TRIALS)
                        .mapToObj(seed -> new SimulatedRecord(seed, ROWS))
                        .map(random -> Course.of(
                                Parameter.of("y", "y"),
                                random.table().time(),
                                0,
                                Arrays.stream(random.wander(persistence))
                                        .map(change)
                                        .toArray(),
                                band))
                        .filter(course -> Alarm.soundsFor(List.of(course)))
                        .count()
                / (double) TRIALS;
    }
}
