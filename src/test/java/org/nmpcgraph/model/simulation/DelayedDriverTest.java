package org.nmpcgraph.model.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Delay;

class DelayedDriverTest {
    private static final double[] VALUES = {1, 5, 2, 8, 4};

    @Test
    void wholeRowsShiftExactlyAndTheFirstValueHoldsBefore() {
        for (Between between : Between.values()) {
            assertThat(DelayedDriver.shifted(new double[] {0, 1, 2, 3, 4}, VALUES, between, 2))
                    .containsExactly(1, 1, 1, 5, 2);
            assertThat(DelayedDriver.shifted(new double[] {0, 1, 2, 3, 4}, VALUES, between, 0.5))
                    .containsExactly(1, 3, 3.5, 5, 6);
            assertThat(DelayedDriver.shifted(new double[] {0, 1, 2, 3, 4}, VALUES, between, 99))
                    .containsOnly(1);
        }
    }

    @Test
    void anAverageWeighsEachRowByHowRecentItIsAndNeedsNoGuessAtTheTimeBefore() {
        double[] averages =
                DelayedDriver.of(new double[] {0, 1, 2, 3, 4}, VALUES, Between.LINEAR, new Delay.Average(2), 1);

        assertThat(Arrays.copyOf(averages, 3)).containsExactly(new double[] {1, 11.0 / 3, 19.0 / 7}, within(1e-12));
    }

    @Test
    void unevenRowsFollowTheDriversOwnRule() {
        double[] times = {0, 1, 3, 4, 5};
        assertThat(DelayedDriver.shifted(times, VALUES, Between.LINEAR, 1)).containsExactly(1, 1, 3.5, 2, 8);
        assertThat(DelayedDriver.shifted(times, VALUES, Between.HOLD, 1)).containsExactly(1, 3, 5, 2, 8);
        assertThat(DelayedDriver.shifted(times, VALUES, Between.PRECEDING, 1)).containsExactly(1, 1, 3.5, 2, 8);
    }
}
