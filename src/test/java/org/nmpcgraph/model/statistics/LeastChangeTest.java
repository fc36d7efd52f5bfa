package org.nmpcgraph.model.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.Range;

class LeastChangeTest {

    private static final Range LIMITS = new Range(-100, 100);

    @Test
    void theNearerOfTwoAnswersIsTakenOnEitherSide() {
        assertThat(least(change -> (change + 2) * (2.2 - change))).isCloseTo(-2, within(1e-3));
        assertThat(least(change -> (change + 2.2) * (2 - change))).isCloseTo(2, within(1e-3));
    }

    @Test
    void aNarrowValleyBetweenTheStepsIsFound() {
        assertThat(least(change -> Math.pow(change - 5.3, 2) - 0.01)).isCloseTo(5.2, within(1e-2));
    }

    @Test
    void whatIsOutOfReachIsComeNearestWithTheLeastChange() {
        assertThat(least(change -> Math.pow(change + 3, 2) + 1)).isCloseTo(-3, within(0.02));
        assertThat(least(change -> Math.max(1, 5 - change))).isCloseTo(4, within(1e-2));
        assertThat(least(change -> 500 - change)).isEqualTo(100);
        assertThat(least(change -> 1)).isZero();
    }

    @Test
    void changesThatCannotBeComputedArePassedOver() {
        assertThat(least(change -> change < -1 ? Double.POSITIVE_INFINITY : 7 - change))
                .isCloseTo(7, within(1e-3));
    }

    private static double least(DoubleUnaryOperator shortfall) {
        return LeastChange.within(LIMITS, shortfall, 1e-4);
    }
}
