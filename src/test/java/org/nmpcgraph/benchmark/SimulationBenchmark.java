package org.nmpcgraph.benchmark;

import java.util.Arrays;
import org.nmpcgraph.calibration.Calibration;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.Method;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.evidence.KnownSystem;
import org.nmpcgraph.model.simulation.Trajectory;

/** The time of one simulation of the calibrated soil graph, with every value recorded at every row. */
public final class SimulationBenchmark {
    private static final int ROWS = 1000;
    private static final int RUNS = 1000;

    private SimulationBenchmark() {}

    public static void main(String[] args) {
        Runs.printMachine();
        Calibration calibration = Runs.calibrate(
                KnownSystem.SOIL,
                Runs.history(KnownSystem.SOIL, ROWS, Runs.NOISE),
                Method.DEFAULT,
                CalibrationListener.SILENT);
        sortedMillis(
                calibration.ensemble().lead().problem(),
                calibration.ensemble().lead().latest());
        double[] millis = sortedMillis(
                calibration.ensemble().lead().problem(),
                calibration.ensemble().lead().latest());
        Runs.print(
                "One simulation of %d rows: median %.3f ms, 9 in 10 within %.3f ms (%d runs, after as many to warm up)",
                ROWS, millis[RUNS / 2], millis[RUNS * 9 / 10], RUNS);
        Runs.print(
                "A forecast runs the %d members of this model",
                calibration.model().members().size());
    }

    private static double[] sortedMillis(FitProblem problem, Fit fit) {
        double[] millis = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long began = System.nanoTime();
            Trajectory trajectory = problem.freeRun(fit.constants(), fit.substeps());
            millis[run] = 1000 * Runs.secondsSince(began);
            if (!trajectory.isComplete()) {
                throw new IllegalStateException("The simulation diverged");
            }
        }
        Arrays.sort(millis);
        return millis;
    }
}
