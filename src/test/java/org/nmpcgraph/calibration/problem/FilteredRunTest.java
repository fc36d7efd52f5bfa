package org.nmpcgraph.calibration.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.model.Equations;
import org.nmpcgraph.model.estimation.ExtendedKalmanFilter;
import org.nmpcgraph.model.estimation.Noise;
import org.nmpcgraph.model.estimation.NoiseModel;
import org.nmpcgraph.series.SimulatedRecord;

class FilteredRunTest {
    /** A forecast knows the spread of each latent stock, and a fit does not. */
    @Test
    void aLatentStockOfAnySpreadIsFilteredAsItWasInTheFit() {
        SimulatedRecord record = new SimulatedRecord(1, 30);
        record.column("X", record.wander(0.5));
        record.column("Y", record.wander(0.5));
        Equations system = new Equations(new Sketch()
                .driver("X")
                .buildsUp("fill", "X")
                .latent("Store", "fill")
                .follows("show", "Store")
                .measured("Y", "show")
                .graph());
        FitProblem problem = Equations.problemOf(system.network(), record.table());
        Fit fit = Fit.untried(system.constants(), 1)
                .withNoise(
                        new NoiseModel(Map.of(Noise.MEASUREMENT.at("Y"), 100.0, Noise.PROCESS.at("fill"), 100.0), 0));
        ExtendedKalmanFilter knowing = new ExtendedKalmanFilter(
                problem.simulator(1), problem.gauges(Map.of()), fit.noise(), new double[] {1000});

        FilteredRun inForecast =
                FilteredRun.of(problem, fit, knowing, new double[1], () -> {}).orElseThrow();

        assertThat(inForecast.scoresOf(0))
                .containsExactly(FilteredRun.of(problem, fit).orElseThrow().scoresOf(0));
    }
}
