package org.nmpcgraph.model.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.Between;

class DelayedDriverTest {
    private static final double[] VALUES = {1, 5, 2, 8, 4};

    @Test
    void wholeRowsShiftExactlyAndTheFirstValueHoldsBefore() {
        for (Between between : Between.values()) {
            assertThat(DelayedDriver.of(new double[] {0, 1, 2, 3, 4}, VALUES, between, 2))
                    .containsExactly(1, 1, 1, 5, 2);
            assertThat(DelayedDriver.of(new double[] {0, 1, 2, 3, 4}, VALUES, between, 0.5))
                    .containsExactly(1, 3, 3.5, 5, 6);
            assertThat(DelayedDriver.of(new double[] {0, 1, 2, 3, 4}, VALUES, between, 99))
                    .containsOnly(1);
        }
    }

    @Test
    void unevenRowsFollowTheDriversOwnRule() {
        double[] times = {0, 1, 3, 4, 5};
        assertThat(DelayedDriver.of(times, VALUES, Between.LINEAR, 1)).containsExactly(1, 1, 3.5, 2, 8);
        assertThat(DelayedDriver.of(times, VALUES, Between.HOLD, 1)).containsExactly(1, 3, 5, 2, 8);
        assertThat(DelayedDriver.of(times, VALUES, Between.PRECEDING, 1)).containsExactly(1, 1, 3.5, 2, 8);
    }
}
