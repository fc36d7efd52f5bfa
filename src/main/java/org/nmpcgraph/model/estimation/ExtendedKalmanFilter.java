package org.nmpcgraph.model.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.model.simulation.Jacobian;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.simulation.Timeline;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.model.statistics.HeavyTails;
import org.nmpcgraph.model.statistics.Vectors;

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
     * @param gains what each state and then each disturbance gained for a unit of innovation
     */
    public record Update(double innovation, double variance, double[] gains) {
        /** Minus twice its log-likelihood, up to a constant. */
        public double deviance() {
            return devianceOf(innovation, variance);
        }

        public static double devianceOf(double innovation, double variance) {
            return Math.log(variance) + HeavyTails.loss(innovation / Math.sqrt(variance), 1);
        }
    }

    final Network network;
    final List<Gauge> gauges;
    final int[] order;
    final double[][] transition;
    final double[][] slopes;

    /** How far each measurement at this row lies from what graph and calendar give; NaN where there is none. */
    final double[] departures;

    /** What entered at each port during the last step. */
    final double[] entered;

    /** How far this row's measurements moved each state. */
    final double[] moved;

    final Timeline timeline;
    private final Simulator simulator;
    private final Jacobian sensitivities;
    private final KalmanCovariance kalman;
    private final @Nullable Update[] updates;
    private double[] firstDoubts = new double[0];

    /** Takes the simulator over. */
    public ExtendedKalmanFilter(Simulator simulator, List<Gauge> gauges, NoiseModel noise) {
        this.simulator = simulator;
        network = simulator.network();
        timeline = simulator.timeline();
        this.gauges = List.copyOf(gauges);
        order = Gauge.causalOrder(network, gauges);
        sensitivities = Jacobian.toState(network);
        simulator.carry(sensitivities);
        kalman = new KalmanCovariance(network, gauges, noise);
        transition = new double[network.stateCount()][network.stateCount() + network.portCount()];
        slopes = new double[gauges.size()][network.stateCount() + network.portCount()];
        departures = new double[gauges.size()];
        entered = new double[network.portCount()];
        moved = new double[network.stateCount()];
        updates = new Update[gauges.size()];
    }

    /**
     * For a start where a fit did. Only a measured stock is in doubt: it yields to its first reading, unless its start
     * is known.
     */
    public double[] firstDoubts() {
        double[] doubts = new double[moved.length];
        gauges.stream()
                .mapToInt(gauge -> network.stockAt(gauge.node()))
                .filter(state -> state >= 0 && network.knownStart(state).isEmpty())
                .forEach(state -> doubts[state] = 1);
        return doubts;
    }

    /** Begins at a row with a guess at the state, and a standard deviation for the guess. */
    public Simulator.Outcome start(List<MonotoneFunction> functions, int row, double[] guess, double[] doubts) {
        firstDoubts = doubts;
        kalman.start(doubts);
        disturb();
        return corrected(simulator.start(functions, row, guess));
    }

    /** Moves to the next row and takes in its measurements. Another record begins as the first did. */
    public Simulator.Outcome advance() {
        double span = timeline.span(row() + 1);
        if (span == 0) {
            kalman.start(firstDoubts);
            disturb();
            return corrected(simulator.advance());
        }
        kalman.disturbances.fade(span);
        disturb();
        sensitivities.restart();
        Simulator.Outcome outcome = simulator.advance();
        for (int state = 0; state < transition.length; state++) {
            System.arraycopy(sensitivities.ofState(state), 0, transition[state], 0, transition[state].length);
        }
        kalman.predict(span, transition);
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
        return new StateEstimate(row(), Vectors.of(moved.length, simulator::state), kalman.disturbances.copy());
    }

    /** Estimates that the measurements leave as likely. They come in opposite pairs, and are the same at every call. */
    public List<StateEstimate> draws(int count) {
        List<StateEstimate> draws = new ArrayList<>();
        for (double[] error : kalman.draws(count / 2)) {
            for (int side : new int[] {1, -1}) {
                StateEstimate drawn = estimate();
                Vectors.addMultiple(side, error, drawn.state());
                drawn.disturbances().add(side, error, moved.length);
                draws.add(drawn);
            }
        }
        return draws;
    }

    /** A gauge's own level at this row. */
    public double levelOf(int gauge) {
        return kalman.disturbances.lasting().onReading(gauge);
    }

    /** Null if the gauge has no measurement at this row. */
    public @Nullable Update update(int gauge) {
        return updates[gauge];
    }

    private void disturb() {
        System.arraycopy(kalman.disturbances.byPort(), 0, entered, 0, entered.length);
        simulator.disturb(entered);
    }

    private Simulator.Outcome corrected(Simulator.Outcome outcome) {
        Arrays.fill(updates, null);
        Arrays.fill(departures, Double.NaN);
        if (outcome == Simulator.Outcome.DIVERGED) {
            return outcome;
        }
        for (int index : order) {
            Gauge gauge = gauges.get(index);
            if (!Double.isNaN(gauge.values()[row()])) {
                double disturbed = kalman.disturbances.onReading(index);
                double expected = gauge.expectedAt(row(), simulator.value(gauge.node()), disturbed);
                double surprise = gauge.isHeldAt(row(), expected) ? 0 : gauge.values()[row()] - expected;
                departures[index] = surprise + disturbed;
                simulator.slopesByState(gauge.node(), slopes[index]);
                kalman.update(index, slopes[index], surprise);
                updates[index] = new Update(kalman.innovation, kalman.innovationVariance, kalman.gains.clone());
            }
        }
        for (int state = 0; state < moved.length; state++) {
            double before = simulator.state(state);
            simulator.setState(state, before + kalman.correction[state]);
            moved[state] = simulator.state(state) - before;
        }
        kalman.disturbances.add(1, kalman.correction, moved.length);
        return outcome;
    }
}
