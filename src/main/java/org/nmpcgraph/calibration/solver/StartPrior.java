package org.nmpcgraph.calibration.solver;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.model.estimation.Gauge;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Jacobian;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.simulation.Timeline;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.model.statistics.Errors;

/**
 * Where each state is expected to start, and how much a squared distance from there costs.
 *
 * <p>A latent stock that starts far from rest drifts towards it, and so could pass for any trend. Its rest is found by
 * running the first rows backwards in time: a quick stock then settles on the very first, and a slow one on their mean.
 */
public record StartPrior(double[] expected, double[] weights) {
    /** Only settles a starting state that the data say nothing about. */
    private static final double WEAK = 0.1;

    /** A latent stock is expected within about this share of its own spread from rest. */
    private static final double DOUBT = 0.2;

    /** A stock that forgets less of its start than this, in up to a quarter of the record, has no rest. */
    private static final double LEAST_FORGOTTEN = 0.1;

    public static StartPrior of(FitProblem problem, Constants constants, Trajectory visited, int substeps) {
        Network network = problem.network();
        int states = network.stateCount();
        StartPrior prior = new StartPrior(new double[states], new double[states]);
        Arrays.setAll(prior.expected, state -> Errors.mean(visited.of(network.nodeOfState(state))));
        Arrays.fill(prior.weights, WEAK);
        double[] measured = Gauge.firstDoubts(network, problem.gauges(Map.of()), new double[states], 0);
        int[] latent = IntStream.range(0, states)
                .filter(state -> measured[state] == 0
                        && network.stockAt(network.nodeOfState(state)) == state
                        && !network.structure().runsByItself(network.stateIds().get(state)))
                .toArray();
        if (latent.length > 0) {
            prior.expectRest(problem, constants, visited, substeps, latent);
        }
        IntStream.range(0, states)
                .forEach(state -> network.knownStart(state).ifPresent(known -> {
                    prior.expected[state] = known;
                    prior.weights[state] = Penalty.RIGID;
                }));
        return prior;
    }

    private void expectRest(FitProblem problem, Constants constants, Trajectory visited, int substeps, int[] latent) {
        Network network = problem.network();
        Timeline backwards = problem.timeline().backwards(problem.lastMeasuredRow() / 4 + 1);
        Simulator simulator = new Simulator(network, backwards, substeps, Simulator.ROUGH_TOLERANCE);
        Jacobian sensitivities = Jacobian.toState(network);
        simulator.carry(sensitivities);
        double[] start = constants.initialState();
        Simulator.Outcome outcome = simulator.start(constants.functions(), 0, start);
        while (outcome == Simulator.Outcome.SOLVED && simulator.row() + 1 < backwards.rows()) {
            outcome = simulator.advance();
        }
        for (int state : outcome == Simulator.Outcome.SOLVED ? latent : new int[0]) {
            double forgotten = Math.min(1, 1 - sensitivities.ofState(state)[state]);
            if (forgotten > LEAST_FORGOTTEN) {
                double spread =
                        Scale.of(visited.visited(network.nodeOfState(state))).spread();
                expected[state] = start[state] + (simulator.state(state) - start[state]) / forgotten;
                double away = (simulator.state(state) - start[state]) / spread;
                // Cauchy's weight: a start that the data hold a spread or more from rest is let go. A firm pull would
                // be evaded, by shrinking a stock's whole course towards its limit.
                weights[state] = Math.pow(forgotten / (DOUBT * spread), 2) / (1 + away * away);
            }
        }
    }
}
