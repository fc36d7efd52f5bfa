package org.nmpcgraph.calibration.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.model.Equations;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.series.SimulatedRecord;

class StartPriorTest {

    /** A dose that is drawn towards the mean of what is left of it would make the rates come out wrong. */
    @Test
    void aStockThatNothingDrivesIsNotDrawnTowardsItsMean() {
        SimulatedRecord record = new SimulatedRecord(1, 12);
        record.column("Level", row -> Math.exp(-row / 3.0));
        Equations system = new Equations(new Sketch()
                .buildsUp("drain", "Dose")
                .latent("Dose", "drain")
                .follows("show", "Dose")
                .measured("Level", "show")
                .graph());
        FitProblem problem = Equations.problemOf(system.network(), record.table());
        Constants dosed = new Constants(system.constants().functions(), new double[] {0.5});
        Trajectory run = problem.freeRun(dosed, 1);

        Prior prior = StartPrior.of(problem, dosed, run, 1).get(0);

        assertThat(Errors.mean(run.visited(problem.network().nodeOfState(0)))).isNotCloseTo(0.5, within(0.1));
        assertThat(prior.squaresIn(dosed.toVector())).isZero();
    }
}
