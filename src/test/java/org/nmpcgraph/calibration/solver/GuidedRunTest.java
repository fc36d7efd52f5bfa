package org.nmpcgraph.calibration.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nmpcgraph.calibration.problem.FilteredRun;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.RegressorGroup;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.model.Equations;
import org.nmpcgraph.model.Systems;
import org.nmpcgraph.model.estimation.Noise;
import org.nmpcgraph.model.estimation.NoiseModel;
import org.nmpcgraph.model.pattern.Regressors;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.series.Table;

class GuidedRunTest {
    private static final double NUDGE = 1e-6;
    private static final int SUBSTEPS = 2;
    private static final double LOOP_TOLERANCE = 1e-12;

    /** Uneven, so that the disturbances fade by unlike shares. */
    private static final double[] TIMES =
            IntStream.range(0, 30).mapToDouble(row -> row + 0.3 * Math.sin(row)).toArray();

    static Stream<Equations> systems() {
        Graph goBetweens = new Sketch()
                .driver("Rain")
                .follows("runoff", "Rain")
                .measured("Inflow", "runoff")
                .follows("in", "Inflow")
                .follows("out", "Level")
                .measured("Outflow", "out")
                .summator("net", "in", "-Outflow")
                .buildsUp("fill", "net")
                .measured("Level", "fill")
                .follows("turbine", "Outflow")
                .measured("Power", "turbine")
                .graph();
        return Stream.of(
                Systems.store(),
                Systems.spring(),
                new Equations(goBetweens)
                        .driver("Rain", Systems.wander(1))
                        .curve("in", inflow -> 0.4 * Math.tanh(inflow))
                        .curve("out", level -> 0.25 * Math.expm1(0.6 * level))
                        .curve("turbine", flow -> flow + 0.2 * flow * flow * flow));
    }

    @ParameterizedTest
    @MethodSource("systems")
    void theDerivativesOfARunWithDisturbancesMatchFiniteDifferences(Equations system) {
        Graph graph = system.network().structure().graph();
        Table table = Systems.changed(
                system.history(TIMES, 0.2, 1),
                graph.outputs().get(0).name(),
                (row, value) -> row % 7 == 3 ? Double.NaN : value);
        RegressorGroup weekdays = new RegressorGroup(
                graph.outputs().get(0).id(),
                "weekdays",
                new Regressors.Slots(
                        IntStream.range(0, TIMES.length).map(row -> row % 7).toArray(), 7),
                Optional.empty());
        FitProblem problem = Equations.problemOf(system.network(), table).withRegressors(List.of(weekdays));
        Map<Noise.Source, Double> sizes = new HashMap<>();
        Map.of(
                        Noise.MEASUREMENT,
                        0.1,
                        Noise.QUICK,
                        0.1,
                        Noise.SLOW,
                        0.05,
                        Noise.MEMORY,
                        4.0,
                        Noise.LEVEL,
                        0.03,
                        Noise.SLOPE,
                        0.01)
                .forEach((kind, size) -> graph.outputs().forEach(output -> sizes.put(kind.at(output.id()), size)));
        NoiseModel noise = new NoiseModel(sizes, 0);
        FilteredRun guide = FilteredRun.of(
                        problem, Fit.untried(system.constants(), SUBSTEPS).withNoise(noise))
                .orElseThrow();
        Unknowns unknowns = new Unknowns(system.constants(), problem.regressors());
        double[] vector = unknowns.vectorWith(Map.of());
        Simulator exacting = new Simulator(problem.network(), problem.timeline(), SUBSTEPS, LOOP_TOLERANCE);
        GuidedRun run = new GuidedRun(problem, unknowns, exacting, guide);

        List<double[]> exact = new ArrayList<>();
        assertThat(run.run(vector, true, (output, row, residual, slopes) -> exact.add(slopes.clone())))
                .isTrue();

        assertThat(exact).hasSize(problem.measurements());
        for (int index = 0; index < vector.length; index++) {
            List<Double> below = residuals(run, vector, index, -NUDGE);
            List<Double> above = residuals(run, vector, index, NUDGE);
            for (int measurement = 0; measurement < exact.size(); measurement++) {
                assertThat(exact.get(measurement)[index])
                        .as("constant %d at measurement %d", index, measurement)
                        .isCloseTo((below.get(measurement) - above.get(measurement)) / (2 * NUDGE), within(1e-6));
            }
        }
    }

    private static List<Double> residuals(GuidedRun run, double[] vector, int index, double nudge) {
        double[] nudged = vector.clone();
        nudged[index] += nudge;
        List<Double> residuals = new ArrayList<>();
        run.run(nudged, false, (output, row, residual, none) -> residuals.add(residual));
        return residuals;
    }
}
