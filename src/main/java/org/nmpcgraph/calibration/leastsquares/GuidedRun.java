package org.nmpcgraph.calibration.leastsquares;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.Workers;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Sensitivities;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.simulation.Trajectory;

/**
 * A run over the history in which each measured stock is pulled part of the way to its measurement at every row. A
 * pull keeps an early, poor fit near the data, where its errors still point the right way; with none the run is free.
 */
final class GuidedRun {
    private static final int ROWS_PER_CHECKPOINT = 256;

    /** Far below the error of a step, and loose enough that most stages take one evaluation. */
    private static final double LOOP_TOLERANCE = 1e-2;

    /** Hears of each measurement, before the pull towards it. */
    @FunctionalInterface
    interface Observer {
        void measured(int output, double residual, Simulator simulator);

        default void rowReached(Simulator simulator) {}
    }

    private final FitProblem problem;
    private final Workers workers;
    private final Simulator simulator;
    private final int[] outputNodes;
    private final int lastRow;

    /** For each output the state that it names, or -1. */
    private final int[] pulledState;

    GuidedRun(FitProblem problem, int substeps, Workers workers) {
        this.problem = problem;
        this.workers = workers;
        Network network = problem.network();
        simulator = new Simulator(network, problem.timeline(), substeps, LOOP_TOLERANCE);
        outputNodes = problem.outputNodes();
        simulator.watch(outputNodes);
        pulledState = Arrays.stream(outputNodes).map(network::stockAt).toArray();
        lastRow = problem.lastMeasuredRow();
    }

    int outputNode(int output) {
        return outputNodes[output];
    }

    /**
     * Runs to the last measurement, and returns whether every step was solved.
     *
     * @param limits for each output the residual beyond which a measurement pulls no harder
     */
    boolean run(
            Constants constants,
            double pull,
            double[] limits,
            @Nullable Sensitivities sensitivities,
            Observer observer) {
        simulator.carry(sensitivities);
        Simulator.Outcome outcome = simulator.start(constants.functions(), 0, constants.initialState());
        for (int row = 0; outcome == Simulator.Outcome.SOLVED; row++) {
            visit(row, pull, limits, sensitivities, observer);
            if (row == lastRow) {
                return true;
            }
            if (row % ROWS_PER_CHECKPOINT == 0) {
                workers.checkpoint();
            }
            outcome = simulator.advance();
        }
        return false;
    }

    /** The values of a run before each pull, or nothing if it fails. */
    Optional<Trajectory> trace(Constants constants, double pull) {
        Trajectory trajectory =
                new Trajectory(problem.network().nodeCount(), problem.timeline().rows());
        double[] unlimited = new double[outputNodes.length];
        Arrays.fill(unlimited, Double.POSITIVE_INFINITY);
        Observer recorder = new Observer() {
            @Override
            public void measured(int output, double residual, Simulator simulator) {}

            @Override
            public void rowReached(Simulator simulator) {
                trajectory.record(simulator);
            }
        };
        return run(constants, pull, unlimited, null, recorder) ? Optional.of(trajectory) : Optional.empty();
    }

    private void visit(
            int row, double pull, double[] limits, @Nullable Sensitivities sensitivities, Observer observer) {
        observer.rowReached(simulator);
        double[][] measured = problem.measured();
        for (int output = 0; output < measured.length; output++) {
            if (!Double.isNaN(measured[output][row])) {
                observer.measured(output, measured[output][row] - simulator.value(outputNodes[output]), simulator);
            }
        }
        for (int output = 0; pull > 0 && output < measured.length; output++) {
            int state = pulledState[output];
            if (state >= 0 && !Double.isNaN(measured[output][row])) {
                double residual = measured[output][row] - simulator.state(state);
                double limited = Math.max(-limits[output], Math.min(limits[output], residual));
                boolean withinRange = simulator.setState(state, simulator.state(state) + pull * limited);
                if (sensitivities != null) {
                    sensitivities.scaleState(state, !withinRange ? 0 : limited == residual ? 1 - pull : 1);
                }
            }
        }
    }
}
