package org.nmpcgraph.calibration.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.calibration.problem.FilteredRun;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.model.estimation.Disturbances;
import org.nmpcgraph.model.estimation.ExtendedKalmanFilter;
import org.nmpcgraph.model.estimation.Gauge;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Jacobian;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.simulation.Timeline;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * A run over the history that each measurement corrects, with gains that a filtered run has fixed beforehand. Fixed
 * gains make its errors a smooth function of the constants, with exact derivatives. Where they are zero the run is free.
 */
final class GuidedRun {
    /** Hears of each measurement, before the correction by it. */
    @FunctionalInterface
    interface Observer {
        /** The derivatives are empty unless they were asked for, and are reused. */
        void measured(int output, int row, double residual, double[] derivatives);
    }

    private final FitProblem problem;
    private final Unknowns unknowns;
    private final Network network;
    private final Simulator simulator;
    private final FilteredRun guide;
    private final Disturbances disturbances;
    private final int[] order;

    /** For each output, the indices of its regressors. */
    private final int[][] groupsOf;

    private List<Gauge> gauges;
    private @Nullable Jacobian sensitivities;
    private double[] derivatives = new double[0];
    private double[][] ofDisturbance = new double[0][];

    /** The derivatives are as exact as the simulator solves its steps. */
    GuidedRun(FitProblem problem, Unknowns unknowns, Simulator simulator, FilteredRun guide) {
        this.problem = problem;
        this.unknowns = unknowns;
        this.simulator = simulator;
        this.guide = guide;
        network = problem.network();
        gauges = problem.gauges(Map.of());
        order = Gauge.causalOrder(network, gauges);
        disturbances = new Disturbances(network, gauges, guide.noise());
        groupsOf = gauges.stream()
                .map(gauge -> Vectors.indices(
                        problem.regressors().size(),
                        group -> problem.regressors().get(group).outputId().equals(gauge.id())))
                .toArray(int[][]::new);
    }

    /** Runs to the last measurement, and returns whether every step was solved. */
    boolean run(double[] vector, boolean withDerivatives, Observer observer) {
        Constants constants = unknowns.constantsIn(vector);
        gauges = problem.gauges(unknowns.weightsIn(vector));
        sensitivities = withDerivatives
                ? Jacobian.toCoefficientsAndState(
                        network,
                        constants.offsets(),
                        vector.length - unknowns.firstWeightOf(0),
                        disturbances.count() > 0)
                : null;
        derivatives = new double[withDerivatives ? vector.length : 0];
        beginRecord();
        simulator.carry(sensitivities);
        Simulator.Outcome outcome = simulator.start(constants.functions(), 0, constants.initialState());
        Timeline timeline = problem.timeline();
        int lastRow = problem.lastMeasuredRow();
        for (int row = 0; outcome == Simulator.Outcome.SOLVED && visit(row, observer); row++) {
            if (row == lastRow) {
                return true;
            }
            if (timeline.span(row + 1) == 0) {
                beginRecord();
            } else if (disturbances.count() > 0) {
                disturbances.fade(timeline.span(row + 1));
                disturbances.carry(ofDisturbance, 0);
                disturb();
            }
            outcome = simulator.advance();
        }
        return false;
    }

    private void beginRecord() {
        ofDisturbance = new double[disturbances.count()][derivatives.length];
        disturbances.clear();
        disturb();
    }

    /** Each output is computed from the corrected values of those before it, so a measured cause counts as measured. */
    private boolean visit(int row, Observer observer) {
        boolean corrected = false;
        for (int output : order) {
            ExtendedKalmanFilter.Update update = guide.updates()[output][row];
            if (update == null) {
                continue;
            }
            Gauge gauge = gauges.get(output);
            int stock = network.stockAt(gauge.node());
            if (corrected && stock < 0) {
                disturb();
                if (simulator.computeAtRow() != Simulator.Outcome.SOLVED) {
                    return false;
                }
            }
            double ofGraph = stock < 0 ? simulator.value(gauge.node()) : simulator.state(stock);
            double expected = gauge.expectedAt(row, ofGraph, disturbances.onReading(output));
            if (!gauge.isHeldAt(row, expected)) {
                differentiate(output, row);
                observer.measured(output, row, gauge.values()[row] - expected, derivatives);
                corrected |= correct(update.gains(), gauge.values()[row] - expected);
            }
        }
        return true;
    }

    private void differentiate(int output, int row) {
        if (sensitivities == null) {
            return;
        }
        sensitivities.ofNode(simulator, gauges.get(output).node(), derivatives);
        for (int index = 0; index < ofDisturbance.length; index++) {
            if (disturbances.addsToReading(index, output)) {
                Vectors.addMultiple(1, ofDisturbance[index], derivatives);
            }
        }
        for (int group : groupsOf[output]) {
            problem.regressors().get(group).columns().addRow(row, derivatives, unknowns.firstWeightOf(group));
        }
    }

    /** Returns whether anything moved. */
    private boolean correct(double[] gains, double residual) {
        int states = network.stateCount();
        boolean moved = ofDisturbance.length > 0;
        for (int state = 0; state < states; state++) {
            if (gains[state] != 0) {
                moved = true;
                boolean withinRange = simulator.setState(state, simulator.state(state) + gains[state] * residual);
                if (sensitivities != null && withinRange) {
                    Vectors.addMultiple(-gains[state], derivatives, sensitivities.ofState(state));
                } else if (sensitivities != null) {
                    Arrays.fill(sensitivities.ofState(state), 0);
                }
            }
        }
        disturbances.add(residual, gains, states);
        for (int index = 0; index < ofDisturbance.length; index++) {
            Vectors.addMultiple(-gains[states + index], derivatives, ofDisturbance[index]);
        }
        return moved;
    }

    private void disturb() {
        simulator.disturb(disturbances.byPort());
        if (sensitivities == null || ofDisturbance.length == 0) {
            return;
        }
        for (int port = 0; port < network.portCount(); port++) {
            Arrays.fill(sensitivities.ofPort(port), 0);
        }
        for (int index = 0; index < ofDisturbance.length; index++) {
            if (disturbances.portOf(index) >= 0) {
                Vectors.addMultiple(1, ofDisturbance[index], sensitivities.ofPort(disturbances.portOf(index)));
            }
        }
    }
}
