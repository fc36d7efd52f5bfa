package org.nmpcgraph.calibration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.estimation.Noise;
import org.nmpcgraph.model.estimation.StateFilter;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.simulation.Trajectory;

/** Runs the state filter over the history, and chooses how far it should trust each output's measurements. */
final class Filters {
    /** Drift over measurement noise: from "the model is exact" to "start from the last measurement". */
    private static final List<Double> DRIFT_RATIOS = List.of(0.0, 0.01, 0.03, 0.1, 0.3, 1.0, 4.0);

    private static final int LATEST_ROWS = 1200;
    private static final double LEAST_NOISE = 1e-4;

    /** The log-likelihood, doubled, that each further step towards drift has to gain. */
    private static final double EVIDENCE_FOR_DRIFT = 2;

    private record Candidate(Noise noise, double cost) {}

    private Filters() {}

    /** A filter that begins at the given row, or at the first, from the state that the free run has there. */
    static StateFilter startedBefore(
            FitProblem problem, int substeps, List<StateFilter.Gauge> gauges, Constants constants, int row) {
        Network network = problem.network();
        Trajectory run = Trajectory.of(network, problem.timeline(), substeps, constants);
        int[] nodes = IntStream.range(0, network.stateCount())
                .map(network::nodeOfState)
                .toArray();
        double[] spreads = Arrays.stream(nodes)
                .mapToDouble(node -> Scale.of(run.visited(node)).spread())
                .toArray();
        int first = run.isComplete() ? Math.max(row, 0) : 0;
        double[] guess = first == 0
                ? constants.initialState()
                : Arrays.stream(nodes).mapToDouble(node -> run.of(node)[first]).toArray();
        StateFilter filter = new StateFilter(network, problem.timeline(), substeps, gauges, spreads);
        filter.start(constants.functions(), first, guess);
        return filter;
    }

    /** For each output, the noise under which the latest measurements are most likely. */
    static List<Noise> likeliestNoise(FitProblem problem, int substeps, Constants constants, Workers workers) {
        Trajectory run = Trajectory.of(problem.network(), problem.timeline(), substeps, constants);
        int[] nodes = problem.outputNodes();
        double[] deviations = new double[nodes.length];
        Arrays.setAll(
                deviations,
                output -> rowToRowDeviation(Errors.between(problem.measured()[output], run.of(nodes[output]))));
        List<List<Candidate>> byRatio =
                workers.map(DRIFT_RATIOS, ratio -> tryRatio(problem, substeps, constants, deviations, ratio));
        return IntStream.range(0, nodes.length)
                .mapToObj(output -> byRatio.stream()
                        .map(candidates -> candidates.get(output))
                        .min(Comparator.comparingDouble(Candidate::cost))
                        .orElseThrow()
                        .noise())
                .toList();
    }

    private static double rowToRowDeviation(double[] residuals) {
        double[] present = Arrays.stream(residuals).filter(Double::isFinite).toArray();
        double[] changes = IntStream.range(1, present.length)
                .mapToDouble(row -> present[row] - present[row - 1])
                .toArray();
        double deviation = Errors.trimmedRootMeanSquare(changes);
        return deviation > LEAST_NOISE ? deviation : LEAST_NOISE;
    }

    private static List<Candidate> tryRatio(
            FitProblem problem, int substeps, Constants constants, double[] deviations, double ratio) {
        // A change from row to row holds the measurement noise twice and the drift once.
        List<Noise> noise = Arrays.stream(deviations)
                .mapToObj(deviation -> new Noise(1, ratio).times(deviation / Math.sqrt(2 + ratio * ratio)))
                .toList();
        int[] rows = problem.measuredRows();
        int last = rows[rows.length - 1];
        StateFilter filter = startedBefore(
                problem, substeps, problem.gauges(noise), constants, rows[Math.max(0, rows.length - LATEST_ROWS)] - 1);
        double[][] surprises = new double[noise.size()][last - filter.row()];
        double[] logVariances = new double[noise.size()];
        for (int index = 0; filter.row() < last; index++) {
            if (filter.advance() == Simulator.Outcome.DIVERGED) {
                return noise.stream()
                        .map(tried -> new Candidate(tried, Double.POSITIVE_INFINITY))
                        .toList();
            }
            for (int output = 0; output < surprises.length; output++) {
                surprises[output][index] = filter.surprise(output) / Math.sqrt(filter.surpriseVariance(output));
                logVariances[output] +=
                        Double.isNaN(filter.surprise(output)) ? 0 : Math.log(filter.surpriseVariance(output));
            }
        }
        return IntStream.range(0, noise.size())
                .mapToObj(output -> {
                    double size = Errors.trimmedRootMeanSquare(surprises[output]);
                    double factor = size > 0.1 ? size : 0.1;
                    double cost = logVariances[output] + 2 * Errors.count(surprises[output]) * Math.log(factor);
                    return new Candidate(
                            noise.get(output).times(factor), cost + EVIDENCE_FOR_DRIFT * DRIFT_RATIOS.indexOf(ratio));
                })
                .toList();
    }
}
