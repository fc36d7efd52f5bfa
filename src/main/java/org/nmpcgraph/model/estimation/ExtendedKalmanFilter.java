package org.nmpcgraph.model.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.model.simulation.Jacobian;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.simulation.Timeline;
import org.nmpcgraph.model.simulation.Trajectory;

/**
 * An extended Kalman filter: it runs one fit along the rows and corrects its states, the latent ones too, and its
 * disturbances by each measurement. It works in standard scores and never looks past its row. One thread owns it.
 */
public final class ExtendedKalmanFilter {
    /**
     * What one measurement did.
     *
     * @param innovation its surprise, less what the row's earlier measurements explain
     * @param variance of the innovation
     * @param weight the inverse of that variance, or less for an innovation that is not credible
     * @param gains what each state and then each disturbance gained for a unit of innovation
     */
    public record Update(double innovation, double variance, double weight, double[] gains) {}

    final Network network;
    final List<Gauge> gauges;
    final int[] order;
    final double[] spreads;
    final double[][] transition;
    final double[][] slopes;

    /** What each gauge was expected to read at this row. */
    final double[] expected;

    /** What entered at each port during the last step. */
    final double[] entered;

    /** How far this row's measurements moved each state. */
    final double[] moved;

    private final Timeline timeline;
    private final Simulator simulator;
    private final Jacobian sensitivities;
    private final KalmanCovariance kalman;
    private final @Nullable Update[] updates;

    /** Takes the simulator over. The spreads are how much each state usually varies. */
    public ExtendedKalmanFilter(Simulator simulator, List<Gauge> gauges, NoiseModel noise, double[] spreads) {
        this.simulator = simulator;
        network = simulator.network();
        timeline = simulator.timeline();
        this.gauges = List.copyOf(gauges);
        this.spreads = spreads.clone();
        order = noise.followsJumps()
                ? Gauge.causalOrder(network, gauges)
                : IntStream.range(0, gauges.size()).toArray();

        sensitivities = Jacobian.toState(network);
        simulator.carry(sensitivities);
        kalman = new KalmanCovariance(network, gauges, noise, spreads);
        transition = new double[network.stateCount()][network.stateCount() + network.portCount()];
        slopes = new double[gauges.size()][network.stateCount() + network.portCount()];
        expected = new double[gauges.size()];
        entered = new double[network.portCount()];
        moved = new double[network.stateCount()];
        updates = new Update[gauges.size()];
    }

    /** Begins at a row with a guess at the state, and a standard deviation for the guess. */
    public Simulator.Outcome start(List<MonotoneFunction> functions, int row, double[] guess, double[] doubts) {
        kalman.disturbances.clear();
        disturb();
        Simulator.Outcome outcome = simulator.start(functions, row, guess);
        readExpectations();
        kalman.start(row, doubts, expected);
        return corrected(outcome);
    }

    /** Moves to the next row and takes in its measurements. */
    public Simulator.Outcome advance() {
        double span = span(row() + 1);
        kalman.disturbances.fade(span);
        disturb();
        sensitivities.restart();
        Simulator.Outcome outcome = simulator.advance();
        for (int state = 0; state < transition.length; state++) {
            System.arraycopy(sensitivities.ofState(state), 0, transition[state], 0, transition[state].length);
        }
        readExpectations();
        kalman.predict(row(), span, transition, expected);
        return corrected(outcome);
    }

    public int row() {
        return simulator.row();
    }

    /** Notes what was expected at this row. */
    public void recordInto(Trajectory trajectory) {
        trajectory.record(simulator);
    }

    /** The estimate at this row. */
    public StateEstimate estimate() {
        return new StateEstimate(
                row(),
                IntStream.range(0, moved.length).mapToDouble(simulator::state).toArray(),
                kalman.disturbances.copy());
    }

    /** Null if the gauge has no measurement at this row. */
    public @Nullable Update update(int gauge) {
        return updates[gauge];
    }

    /** The variance that a reading would have at this row, if there is none. */
    public double variance(int gauge) {
        simulator.slopesByState(gauges.get(gauge).node(), slopes[gauge]);
        return kalman.varianceOf(gauge, slopes[gauge]);
    }

    double span(int row) {
        return timeline.time(row) - timeline.time(row - 1);
    }

    private void disturb() {
        System.arraycopy(kalman.disturbances.byPort(), 0, entered, 0, entered.length);
        simulator.disturb(entered);
    }

    private void readExpectations() {
        for (int gauge = 0; gauge < expected.length; gauge++) {
            expected[gauge] = simulator.value(gauges.get(gauge).node());
        }
    }

    private Simulator.Outcome corrected(Simulator.Outcome outcome) {
        Arrays.fill(updates, null);
        if (outcome == Simulator.Outcome.DIVERGED) {
            return outcome;
        }
        for (int gauge : order) {
            double measured = gauges.get(gauge).values()[row()];
            if (!Double.isNaN(measured)) {
                int node = gauges.get(gauge).node();
                double surprise = measured - simulator.value(node);
                simulator.slopesByState(node, slopes[gauge]);
                kalman.update(gauge, slopes[gauge], surprise);
                updates[gauge] = new Update(
                        kalman.innovation,
                        kalman.innovationVariance,
                        1 / kalman.credibleVariance,
                        kalman.gains.clone());
            }
        }
        for (int state = 0; state < moved.length; state++) {
            double before = simulator.state(state);
            simulator.setState(state, before + kalman.correction[state]);
            moved[state] = simulator.state(state) - before;
        }
        for (int index = 0; index < kalman.disturbances.count(); index++) {
            kalman.disturbances.add(index, kalman.correction[moved.length + index]);
        }
        return outcome;
    }
}
