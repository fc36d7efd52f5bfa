package org.nmpcgraph.evidence.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.model.statistics.Vectors;

class AutoregressionTest {
    private static final int ROWS = 200;
    private static final int ORIGIN = 149;

    private final double[] times =
            IntStream.range(0, ROWS).mapToDouble(row -> 0.25 * row).toArray();
    private final double[] driver = new SplittableRandom(1).doubles(ROWS).toArray();

    @Test
    void continuesASecondOrderSystemExactly() {
        double[] output = new double[ROWS];
        for (int row = 2; row < ROWS; row++) {
            output[row] = 3 + 1.2 * output[row - 1] - 0.5 * output[row - 2] + 2 * driver[row] - driver[row - 1];
        }

        assertThat(forecast(output, List.of(driver, driver, new double[ROWS])))
                .containsExactly(Arrays.copyOfRange(output, ORIGIN + 1, ROWS), within(0.01));
    }

    @Test
    void continuesAWaveWithNoDriver() {
        double[] output =
                Arrays.stream(times).map(time -> 1e9 * Math.sin(2 * time)).toArray();

        assertThat(forecast(output, List.of()))
                .containsExactly(Arrays.copyOfRange(output, ORIGIN + 1, ROWS), within(1e7));
    }

    @Test
    void holdsAConstant() {
        assertThat(forecast(Vectors.of(ROWS, row -> 7), List.of(driver))).containsOnly(7);
    }

    private double[] forecast(double[] output, List<double[]> drivers) {
        List<double[]> series = new ArrayList<>(drivers);
        series.add(0, Arrays.copyOf(output, ORIGIN + 1));
        return Autoregression.fit(series, 1).run(series, ORIGIN + 1, ROWS)[0];
    }
}
