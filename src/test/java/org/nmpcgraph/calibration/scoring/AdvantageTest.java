package org.nmpcgraph.calibration.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdvantageTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.9, 0.98})
    void equalForecastersRarelyLookDifferentHoweverPersistentTheirErrors(double persistence) {
        assertThat(shareClear(1, persistence)).isLessThan(0.06);
    }

    @Test
    void halfTheErrorIsAlmostAlwaysClear() {
        assertThat(shareClear(0.5, 0.7)).isGreaterThan(0.95);
    }

    @Test
    void aLeadThatSwellsFromSmallToHugeIsClear() {
        double[] errors = errors(1, 0);
        double[] swelling = IntStream.range(0, errors.length)
                .mapToDouble(row -> errors[row] * (row < 140 ? 1.2 : 8))
                .toArray();

        assertThat(Advantage.isClear(errors, swelling)).isTrue();
    }

    @Test
    void aSteadyButTinyLeadIsNotClear() {
        double[] errors = errors(1, 0);

        assertThat(Advantage.isClear(
                        Arrays.stream(errors).map(error -> 0.99 * error).toArray(), errors))
                .isFalse();
    }

    @Test
    void aHandfulOfRowsProvesNothing() {
        assertThat(Advantage.isClear(new double[] {0, 0, 0, 0, 0}, new double[] {1, 1, 1, 1, 1}))
                .isFalse();
    }

    private double shareClear(double size, double persistence) {
        return IntStream.range(0, 2000)
                .map(trial -> Advantage.isClear(errors(size, persistence), errors(1, persistence)) ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private double[] errors(double size, double persistence) {
        double[] errors = new double[240];
        errors[0] = size * random.nextGaussian();
        for (int row = 1; row < errors.length; row++) {
            errors[row] = persistence * errors[row - 1]
                    + size * Math.sqrt(1 - persistence * persistence) * random.nextGaussian();
        }
        return errors;
    }
}
