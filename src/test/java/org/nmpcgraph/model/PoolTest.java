package org.nmpcgraph.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PoolTest {
    private static final double[] WEIGHTS = {3, 3, 2, 2};

    @Test
    void membersThatAgreeGiveTheirWeightedMean() {
        assertThat(new Pool(WEIGHTS, 1).of(new double[] {10, 10.2, 10.4, 9.9})).isCloseTo(10.12, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {45_000, -1e300, Double.POSITIVE_INFINITY, Double.NaN})
    void aRunawayMemberSpoilsNeitherTheValueNorTheBand(double runaway) {
        Pool pool = new Pool(WEIGHTS, 1);
        for (int member = 0; member < WEIGHTS.length; member++) {
            double[] values = {10, 10.2, 10.1, 9.9};
            values[member] = runaway;

            assertThat(pool.of(values)).isBetween(9.6, 10.5);
            assertThat(pool.near(10, runaway)).isBetween(8.0, 12.0);
        }
    }

    @Test
    void withNoLimitToItsReachItIsThePlainMeanOfVersionOne() {
        assertThat(new Pool(new double[] {1, 1, 1}, Double.POSITIVE_INFINITY).of(new double[] {1, 2, 600}))
                .isCloseTo(201, within(1e-9));
    }

    @Test
    void itNeverFallsWhenAMemberRisesAndItsSharesGiveItsValue() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 500; trial++) {
            int members = random.nextInt(1, 9);
            Pool pool = new Pool(random.doubles(members, 0.01, 1).toArray(), 1);
            double[] values = random.doubles(members, -4, 4).toArray();
            double[] raised = values.clone();
            raised[random.nextInt(members)] += random.nextDouble(3);
            double[] shares = pool.sharesOf(values);

            assertThat(pool.of(raised)).isGreaterThanOrEqualTo(pool.of(values) - 1e-12);
            assertThat(Arrays.stream(shares).sum()).isCloseTo(1, within(1e-12));
            assertThat(IntStream.range(0, members)
                            .mapToDouble(member -> shares[member] * values[member])
                            .sum())
                    .isCloseTo(pool.of(values), within(1e-12));
        }
    }
}
