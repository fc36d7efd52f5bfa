package org.nmpcgraph.model.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Sensitivities;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.simulation.Timeline;
import org.nmpcgraph.model.simulation.Trajectory;

/**
 * An extended Kalman filter: it runs one fit along the rows and corrects all its states, the latent ones too, by each
 * measurement. It works in standard scores and never looks past its row. One thread owns it.
 */
public final class StateFilter {
    /** A surprise beyond this many standard deviations is taken for a gross error, and corrects only this much. */
    private static final double CREDIBLE_SURPRISE = 4;

    /** No state is ever more uncertain than this many times its usual spread. */
    private static final double WIDEST_DOUBT = 3;

    private final Timeline timeline;
    private final Simulator simulator;
    private final Sensitivities sensitivities;
    private final List<Gauge> gauges;
    private final int states;
    private final double[] spreads;
    private final double[] driftVariance;
    private final double[][] covariance;
    private final double[][] product;
    private final double[] slopes;
    private final double[] gains;
    private final double[] correction;
    private final double[] surprise;
    private final double[] surpriseVariance;

    /**
     * One measured output.
     *
     * @param values one a row, NaN where there is none
     */
    public record Gauge(int node, double[] values, Noise noise) {}

    /** The spreads are how much each state usually varies. */
    public StateFilter(Network network, Timeline timeline, int substeps, List<Gauge> gauges, double[] spreads) {

        this.timeline = timeline;
        this.gauges = List.copyOf(gauges);
        this.spreads = spreads.clone();
        simulator = new Simulator(network, timeline, substeps);
        sensitivities = Sensitivities.toState(network);
        simulator.carry(sensitivities);
        states = network.stateCount();
        covariance = new double[states][states];
        product = new double[states][states];
        slopes = new double[states];
        gains = new double[states];
        correction = new double[states];
        surprise = new double[gauges.size()];
        surpriseVariance = new double[gauges.size()];
        driftVariance = new double[states];
        for (Gauge gauge : gauges) {
            for (int state : network.statesBehind(gauge.node())) {
                double drift = gauge.noise().drift() * (network.stockAt(gauge.node()) == state ? 1 : spreads[state]);
                driftVariance[state] = Math.max(driftVariance[state], drift * drift);
            }
        }
    }

    /** Begins at a row with a guess at the state, which it doubts by the usual spreads. */
    public Simulator.Outcome start(List<MonotoneFunction> functions, int row, double[] guess) {
        for (int state = 0; state < states; state++) {
            Arrays.fill(covariance[state], 0);
            covariance[state][state] = spreads[state] * spreads[state];
        }
        return corrected(simulator.start(functions, row, guess));
    }

    /** Moves to the next row and takes in its measurements. */
    public Simulator.Outcome advance() {
        sensitivities.restart();
        Simulator.Outcome outcome = simulator.advance();
        carryCovariance(timeline.time(row()) - timeline.time(row() - 1));
        return corrected(outcome);
    }

    public int row() {
        return simulator.row();
    }

    public int troubledNode() {
        return simulator.troubledNode();
    }

    /** Notes what was expected at this row. */
    public void recordInto(Trajectory trajectory) {
        trajectory.record(simulator);
    }

    /** The estimate at this row. */
    public double[] state() {
        return IntStream.range(0, states).mapToDouble(simulator::state).toArray();
    }

    /** This row's measurement less what was expected; NaN if there was none. */
    public double surprise(int gauge) {
        return surprise[gauge];
    }

    public double surpriseVariance(int gauge) {
        return surpriseVariance[gauge];
    }

    private void carryCovariance(double span) {
        for (int row = 0; row < states; row++) {
            for (int column = 0; column < states; column++) {
                product[row][column] = dot(sensitivities.ofState(row), covariance[column]);
            }
        }
        for (int row = 0; row < states; row++) {
            for (int column = 0; column <= row; column++) {
                covariance[row][column] = dot(product[row], sensitivities.ofState(column));
                covariance[column][row] = covariance[row][column];
            }
            covariance[row][row] += span * driftVariance[row];
        }
        for (int state = 0; state < states; state++) {
            double excess = Math.sqrt(covariance[state][state]) / (WIDEST_DOUBT * Math.max(spreads[state], 1));
            for (int other = 0; excess > 1 && other < states; other++) {
                covariance[state][other] /= excess;
                covariance[other][state] /= excess;
            }
        }
    }

    private Simulator.Outcome corrected(Simulator.Outcome outcome) {
        if (outcome == Simulator.Outcome.DIVERGED) {
            return outcome;
        }
        Arrays.fill(correction, 0);
        for (int gauge = 0; gauge < gauges.size(); gauge++) {
            surprise[gauge] = gauges.get(gauge).values()[row()]
                    - simulator.value(gauges.get(gauge).node());
            if (!Double.isNaN(surprise[gauge])) {
                takeIn(gauge);
            }
        }
        for (int state = 0; state < states; state++) {
            simulator.setState(state, simulator.state(state) + correction[state]);
        }
        return outcome;
    }

    private void takeIn(int gauge) {
        simulator.slopesByState(gauges.get(gauge).node(), slopes);
        double noise = gauges.get(gauge).noise().measurement();
        Arrays.setAll(gains, state -> dot(covariance[state], slopes));
        double variance = Math.max(0, dot(slopes, gains)) + noise * noise;
        double remaining = surprise[gauge] - dot(slopes, correction);
        surpriseVariance[gauge] = variance;
        variance *= Math.max(1, Math.abs(remaining) / (CREDIBLE_SURPRISE * Math.sqrt(variance)));
        for (int row = 0; row < states; row++) {
            correction[row] += gains[row] * remaining / variance;
            for (int column = 0; column < states; column++) {
                covariance[row][column] -= gains[row] * gains[column] / variance;
            }
        }
    }

    private static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int index = 0; index < left.length; index++) {
            sum += left[index] * right[index];
        }
        return sum;
    }
}
