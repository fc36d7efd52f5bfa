package org.nmpcgraph.calibration.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nmpcgraph.series.SimulatedRecord.during;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.PlainGraphs;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.model.Equations;
import org.nmpcgraph.model.estimation.Noise;
import org.nmpcgraph.model.estimation.NoiseModel;
import org.nmpcgraph.series.SimulatedRecord;

/** Given the true functions, the sizes of simulated noise are found again. */
class NoiseFitTest {
    private static final int ROWS = 1500;
    private static final Graph CURVE = PlainGraphs.sum("Y", "X");

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aSlowDisturbanceIsToldFromFreshNoise(long seed) {
        SimulatedRecord record = new SimulatedRecord(seed, ROWS);
        double[] x = record.column("X", record.wander(0.5));
        double[] slow = record.evolve(0, (row, last) -> Math.exp(-1 / 12.0) * last + 0.1 * record.noise());
        record.column("Y", row -> x[row] + slow[row] + 0.15 * record.noise());

        NoiseModel noise = learn(CURVE, record);

        // Where nothing reads the output, a quick disturbance and an error of reading look the same.
        assertThat(Math.hypot(noise.of(Noise.MEASUREMENT, "Y"), noise.of(Noise.QUICK, "Y")))
                .isCloseTo(0.15, withinPercentage(15));
        assertThat(noise.of(Noise.SLOW, "Y")).isCloseTo(0.1, withinPercentage(20));
        assertThat(noise.of(Noise.MEMORY, "Y")).isBetween(7.0, 20.0);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void whatStaysInAStockIsToldFromErrorsOfReading(long seed) {
        SimulatedRecord record = new SimulatedRecord(seed, ROWS);
        double[] x = record.column("X", row -> 0.1 * Math.cos(row / 5.0));
        double[] stock = record.evolve(0, (row, last) -> last + during(x, row) + 0.04 * record.noise());
        record.column("Y", row -> stock[row] + 0.06 * record.noise());

        NoiseModel noise = learn(
                new Sketch()
                        .driver("X")
                        .buildsUp("fill", "X")
                        .measured("Y", "fill")
                        .graph(),
                record);

        assertThat(noise.of(Noise.MEASUREMENT, "Y")).isCloseTo(0.06, withinPercentage(20));
        assertThat(noise.of(Noise.QUICK, "Y")).isCloseTo(0.04, withinPercentage(25));
        assertThat(noise.of(Noise.SLOW, "Y")).isLessThan(0.015);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aWanderingLevelIsToldFromFreshNoise(long seed) {
        SimulatedRecord record = new SimulatedRecord(seed, ROWS);
        double[] x = record.column("X", record.wander(0.5));
        double[] level = record.walk(0);
        record.column("Y", row -> x[row] + 0.05 * level[row] + 0.15 * record.noise());
        Equations truth = new Equations(CURVE);

        NoiseModel noise = NoiseFit.learn(problemOf(truth, record), Fit.untried(truth.constants(), 1), true)
                .noise();

        // Over a few rows, a level, its slope and a slow disturbance look much the same.
        assertThat(noise.of(Noise.LEVEL, "Y") + noise.of(Noise.SLOPE, "Y")).isGreaterThan(0.015);
        assertThat(Math.hypot(noise.of(Noise.LEVEL, "Y"), noise.of(Noise.SLOW, "Y")))
                .isBetween(0.025, 0.1);
    }

    private static NoiseModel learn(Graph graph, SimulatedRecord record) {
        Equations truth = new Equations(graph);
        return NoiseFit.learn(problemOf(truth, record), Fit.untried(truth.constants(), 1), false)
                .noise();
    }

    private static FitProblem problemOf(Equations truth, SimulatedRecord record) {
        return Equations.problemOf(truth.network(), record.table());
    }
}
