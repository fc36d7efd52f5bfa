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

/** Runs the state filter of one fit over the history, and chooses how far it should trust the measurements. */
final class Filters {
    /** Drift over measurement noise: from "the model is exact" to "start from the last measurement". */
    private static final List<Double> DRIFT_RATIOS = List.of(0.0, 0.01, 0.03, 0.1, 0.3, 1.0, 4.0);

    private static final double LEAST_NOISE = 1e-4;

    /** The log-likelihood, doubled, that each further step towards drift has to gain. */
    private static final double EVIDENCE_FOR_DRIFT = 2;

    /** A free run may stray far; the states themselves, being standard scores, do not. */
    private static final double WIDEST_SPREAD = 10;

    private record Candidate(Noise noise, double cost) {}

    private final FitProblem problem;
    private final int substeps;
    private final Constants constants;
    private final Trajectory freeRun;
    private final int[] stateNodes;
    private final double[] spreads;

    Filters(FitProblem problem, int substeps, Constants constants) {
        this(problem, substeps, constants, problem.freeRun(constants, substeps));
    }

    Filters(FitProblem problem, int substeps, Constants constants, Trajectory freeRun) {
        this.problem = problem;
        this.substeps = substeps;
        this.constants = constants;
        this.freeRun = freeRun;
        Network network = problem.network();
        stateNodes = IntStream.range(0, network.stateCount())
                .map(network::nodeOfState)
                .toArray();
        spreads = Arrays.stream(stateNodes)
                .mapToDouble(node -> Math.min(Scale.of(freeRun.of(node)).spread(), WIDEST_SPREAD))
                .toArray();
    }

    Constants constants() {
        return constants;
    }

    Trajectory freeRun() {
        return freeRun;
    }

    /** A filter that begins at the given row, or at the first, from the state that the free run has there. */
    StateFilter startedAt(int row, List<Noise> noise) {
        int first = freeRun.isComplete() ? Math.max(row, 0) : 0;
        double[] guess = first == 0
                ? constants.initialState()
                : Arrays.stream(stateNodes)
                        .mapToDouble(node -> freeRun.of(node)[first])
                        .toArray();
        StateFilter filter =
                new StateFilter(problem.network(), problem.timeline(), substeps, problem.gauges(noise), spreads);
        filter.start(constants.functions(), first, guess);
        return filter;
    }

    /** The run that the measurements keep on course, as far as it gets. */
    Trajectory filteredRun(List<Noise> noise) {
        Trajectory run =
                new Trajectory(problem.network().nodeCount(), problem.timeline().rows());
        StateFilter filter = startedAt(0, noise);
        do {
            filter.recordInto(run);
        } while (!run.isComplete() && filter.advance() != Simulator.Outcome.DIVERGED);
        return run;
    }

    /** For each output, the noise under which so many of the latest measured rows are most likely. */
    List<Noise> likeliestNoise(int latestRows, Workers workers) {
        double[] deviations = Arrays.stream(problem.residuals(freeRun))
                .mapToDouble(Filters::rowToRowDeviation)
                .toArray();
        int[] rows = problem.measuredRows();
        Stretch latest = new Stretch(rows[Math.max(0, rows.length - latestRows)], rows[rows.length - 1] + 1);
        List<List<Candidate>> byRatio = workers.map(DRIFT_RATIOS, ratio -> tryRatio(ratio, deviations, latest));
        return IntStream.range(0, deviations.length)
                .mapToObj(output -> byRatio.stream()
                        .map(candidates -> candidates.get(output))
                        .min(Comparator.comparingDouble(Candidate::cost))
                        .orElseThrow()
                        .noise())
                .toList();
    }

    private static double rowToRowDeviation(double[] residuals) {
        double[] present = Errors.present(residuals);
        double[] changes = IntStream.range(1, present.length)
                .mapToDouble(row -> present[row] - present[row - 1])
                .toArray();
        double deviation = Errors.trimmedRootMeanSquare(changes);
        return deviation > LEAST_NOISE ? Math.min(deviation, 1) : LEAST_NOISE;
    }

    private List<Candidate> tryRatio(double ratio, double[] deviations, Stretch rows) {
        // A change from row to row holds the measurement noise twice and the drift once.
        List<Noise> noise = Arrays.stream(deviations)
                .mapToObj(deviation -> new Noise(1, ratio).times(deviation / Math.sqrt(2 + ratio * ratio)))
                .toList();
        StateFilter filter = startedAt(rows.from() - 1, noise);
        double[][] surprises = new double[noise.size()][rows.to() - 1 - filter.row()];
        double[] logVariances = new double[noise.size()];
        for (int index = 0; filter.row() < rows.to() - 1; index++) {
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
