package org.nmpcgraph.forecast.odds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.Range;

class OddsTest {

    @Test
    void theBandOfAMixtureLeavesATwentiethOnEachSide() {
        Odds odds = new Odds(
                new double[][] {{0, 1, 9}},
                new double[][] {{1, 2, 0.5}},
                new double[1],
                new double[1],
                Range.UNBOUNDED);

        for (Side side : Side.values()) {
            assertThat(odds.beyond(0, side, odds.edge(0, side))).isCloseTo(0.05, within(1e-4));
        }
        // The third path holds 15% of itself beyond the edge: 1.036 of its deviations.
        assertThat(odds.edge(0, Side.ABOVE)).isCloseTo(9 + 0.5 * 1.036, within(0.005));
    }

    @Test
    void freshErrorsGetManyChancesToCrossAndALastingOneGetsOne() {
        double once = standard(20, 0, Range.UNBOUNDED).beyond(0, Side.ABOVE, 1.645);

        assertThat(once).isCloseTo(0.05, within(1e-4));
        assertThat(standard(20, 1, Range.UNBOUNDED).everBeyond(Side.ABOVE, 1.645)[19])
                .isCloseTo(1 - Math.pow(0.95, 20), within(0.025));
        assertThat(standard(20, 0, Range.UNBOUNDED).everBeyond(Side.ABOVE, 1.645)[19])
                .isBetween(once, 0.065);
    }

    @Test
    void nothingLiesBeyondTheRange() {
        Odds odds = standard(3, 1, new Range(0, 1));

        assertThat(odds.everBeyond(Side.BELOW, 0)).containsOnly(0);
        assertThat(odds.beyond(0, Side.ABOVE, 1)).isZero();
        assertThat(odds.beyond(0, Side.ABOVE, -0.1)).isOne();
        assertThat(odds.edge(0, Side.BELOW)).isZero();
    }

    private static Odds standard(int rows, double renewed, Range range) {
        double[][] deviations = new double[rows][];
        Arrays.fill(deviations, new double[] {1});
        double[] shares = new double[rows];
        Arrays.fill(shares, renewed);
        return new Odds(new double[rows][1], deviations, new double[rows], shares, range);
    }
}
