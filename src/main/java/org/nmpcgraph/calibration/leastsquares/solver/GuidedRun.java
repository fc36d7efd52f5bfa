package org.nmpcgraph.calibration.leastsquares.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.calibration.FilteredRun;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.Workers;
import org.nmpcgraph.model.estimation.Disturbances;
import org.nmpcgraph.model.estimation.ExtendedKalmanFilter;
import org.nmpcgraph.model.estimation.Gauge;
import org.nmpcgraph.model.estimation.NoiseModel;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Jacobian;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.simulation.Trajectory;

/**
 * A run over the history that each measurement corrects, with gains that a filtered run has fixed beforehand. Fixed
 * gains make its errors a smooth function of the constants, with exact derivatives. With no gains the run is free.
 */
public final class GuidedRun {
    private static final int ROWS_PER_CHECKPOINT = 256;

    /** Hears of each measurement, before the correction by it. */
    @FunctionalInterface
    interface Observer {
        /** The derivatives are empty unless they were asked for, and are reused. */
        void measured(int output, int row, double residual, double[] derivatives);
    }

    private final FitProblem problem;
    private final Network network;
    private final Workers workers;
    private final Simulator simulator;
    private final @Nullable FilteredRun guide;
    private final Disturbances disturbances;
    private final int[] outputNodes;
    private final int[] order;
    private final int lastRow;
    private @Nullable Jacobian sensitivities;
    private double[] derivatives = new double[0];
    private double[][] ofDisturbance = new double[0][];

    public GuidedRun(FitProblem problem, int substeps, @Nullable FilteredRun guide, Workers workers) {
        this(problem, problem.simulator(substeps), guide, workers);
    }

    /** The derivatives are as exact as the simulator solves its steps. */
    public GuidedRun(FitProblem problem, Simulator simulator, @Nullable FilteredRun guide, Workers workers) {
        this.problem = problem;
        this.workers = workers;
        this.guide = guide;
        network = problem.network();
        this.simulator = simulator;
        outputNodes = problem.outputNodes();

        order = Gauge.causalOrder(network, problem.gauges());
        lastRow = problem.lastMeasuredRow();
        disturbances = guide == null
                ? new Disturbances(network, List.of(), new NoiseModel(Map.of(), Map.of()))
                : new Disturbances(network, problem.gauges(), guide.noise());
    }

    /** Runs to the last measurement, and returns whether every step was solved. */
    boolean run(Constants constants, Observer observer) {
        return run(constants, null, observer, row -> {});
    }

    /** Like {@link #run}, with the derivatives by all constants. */
    boolean differentiate(Constants constants, Observer observer) {
        return run(
                constants,
                Jacobian.toCoefficientsAndState(network, constants.offsets(), disturbances.count() > 0),
                observer,
                row -> {});
    }

    /** The values of a run before each correction, or nothing if it fails. */
    public Optional<Trajectory> trace(Constants constants) {
        Trajectory trajectory =
                new Trajectory(network.nodeCount(), problem.timeline().rows());
        return run(constants, null, (output, row, residual, none) -> {}, trajectory::record)
                ? Optional.of(trajectory)
                : Optional.empty();
    }

    private boolean run(
            Constants constants, @Nullable Jacobian carried, Observer observer, Consumer<Simulator> atEachRow) {
        sensitivities = carried;
        derivatives = new double[carried == null ? 0 : constants.toVector().length];
        ofDisturbance = new double[disturbances.count()][derivatives.length];
        disturbances.clear();
        disturb();
        simulator.carry(carried);
        Simulator.Outcome outcome = simulator.start(constants.functions(), 0, constants.initialState());
        for (int row = 0; outcome == Simulator.Outcome.SOLVED; row++) {
            atEachRow.accept(simulator);
            if (!visit(row, observer)) {
                return false;
            }
            if (row == lastRow) {
                return true;
            }
            if (row % ROWS_PER_CHECKPOINT == 0) {
                workers.checkpoint();
            }
            fade(problem.timeline().time(row + 1) - problem.timeline().time(row));
            outcome = simulator.advance();
        }
        return false;
    }

    /** Each output is computed from the corrected values of those before it, so a measured cause counts as measured. */
    private boolean visit(int row, Observer observer) {
        boolean corrected = false;
        for (int output : order) {
            double measured = problem.measured()[output][row];
            if (Double.isNaN(measured)) {
                continue;
            }
            int node = outputNodes[output];
            int stock = network.stockAt(node);
            if (corrected && stock < 0) {
                disturb();
                if (simulator.computeAtRow() != Simulator.Outcome.SOLVED) {
                    return false;
                }
            }
            // Held at a limit, an output would have no slope by which the measurements could bring it back.
            if (network.rangeOf(node).min() < measured
                    && measured < network.rangeOf(node).max()) {
                simulator.release(node);
            }
            double residual = measured - (stock < 0 ? simulator.value(node) : simulator.state(stock));
            if (sensitivities != null) {
                sensitivities.ofNode(simulator, node, derivatives);
            }
            observer.measured(output, row, residual, derivatives);
            ExtendedKalmanFilter.Update update = guide == null ? null : guide.updates()[output][row];
            if (update != null) {
                correct(update.gains(), residual);
                corrected = true;
            }
        }
        return true;
    }

    private void correct(double[] gains, double residual) {
        int states = network.stateCount();
        for (int state = 0; state < states; state++) {
            if (gains[state] != 0) {
                boolean withinRange = simulator.setState(state, simulator.state(state) + gains[state] * residual);
                if (sensitivities != null && withinRange) {
                    Jacobian.addMultiple(-gains[state], derivatives, sensitivities.ofState(state));
                } else if (sensitivities != null) {
                    Arrays.fill(sensitivities.ofState(state), 0);
                }
            }
        }
        for (int index = 0; index < ofDisturbance.length; index++) {
            disturbances.add(index, gains[states + index] * residual);
            Jacobian.addMultiple(-gains[states + index], derivatives, ofDisturbance[index]);
        }
    }

    private void fade(double span) {
        if (ofDisturbance.length == 0) {
            return;
        }
        disturbances.fade(span);
        for (int index = 0; index < ofDisturbance.length; index++) {
            Jacobian.addMultiple(disturbances.keptOf(index) - 1, ofDisturbance[index], ofDisturbance[index]);
        }
        disturb();
    }

    private void disturb() {
        simulator.disturb(disturbances.byPort());
        if (sensitivities == null) {
            return;
        }
        for (int index = 0; index < ofDisturbance.length; index++) {
            Arrays.fill(sensitivities.ofPort(disturbances.portOf(index)), 0);
        }
        for (int index = 0; index < ofDisturbance.length; index++) {
            Jacobian.addMultiple(1, ofDisturbance[index], sensitivities.ofPort(disturbances.portOf(index)));
        }
    }
}
