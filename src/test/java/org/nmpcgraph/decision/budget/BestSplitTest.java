package org.nmpcgraph.decision.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.Range;

class BestSplitTest {
    private static final Range OPEN = new Range(0, Double.POSITIVE_INFINITY);

    @Test
    void diminishingReturnsAreBalanced() {
        double[] best = BestSplit.from(
                new double[] {70, 35, 35},
                List.of(OPEN, OPEN, OPEN),
                shares -> Math.sqrt(shares[0]) + 2 * Math.sqrt(shares[1]) + 3 * Math.sqrt(shares[2]));

        assertThat(best).containsExactly(new double[] {10, 40, 90}, within(0.2));
    }

    @Test
    void aSlowStartIsCrossedUpToTheLimit() {
        double[] best = BestSplit.from(
                new double[] {95, 5},
                List.of(OPEN, new Range(0, 80)),
                shares -> shares[0] + 3 * Math.max(0, shares[1] - 30));

        assertThat(best).containsExactly(20, 80);
    }

    @Test
    void whereNothingPaysThePlanStays() {
        assertThat(BestSplit.from(new double[] {0.1, 0.7}, List.of(OPEN, OPEN), shares -> shares[0] + shares[1]))
                .containsExactly(0.1, 0.7);
    }

    @Test
    void whatOneShareCannotTakeOfALargerSumGoesToTheOthers() {
        assertThat(BestSplit.inProportion(new double[] {10, 10}, List.of(new Range(0, 12), OPEN), 40))
                .containsExactly(12, 28);
    }
}
