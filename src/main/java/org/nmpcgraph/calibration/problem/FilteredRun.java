package org.nmpcgraph.calibration.problem;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.model.estimation.ExtendedKalmanFilter;
import org.nmpcgraph.model.estimation.NoiseModel;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * One pass of the state filter over a problem's measurements.
 *
 * @param expected every node's value at each row, before that row's measurements
 * @param updates for each output and row; null where nothing was measured
 */
public record FilteredRun(NoiseModel noise, Trajectory expected, ExtendedKalmanFilter.@Nullable Update[][] updates) {

    /** Under the fit's own noise. Nothing if a step fails. The starting state is certain, unless records differ in it. */
    public static Optional<FilteredRun> of(FitProblem problem, Fit fit) {
        return of(
                problem,
                fit,
                filterFor(problem, fit),
                new double[problem.network().stateCount()],
                () -> {});
    }

    /** The watcher is called at each row. */
    public static Optional<FilteredRun> of(
            FitProblem problem, Fit fit, ExtendedKalmanFilter filter, double[] doubts, Runnable watcher) {
        int rows = problem.timeline().rows();
        FilteredRun run = new FilteredRun(
                fit.noise(),
                new Trajectory(problem.network().nodeCount(), rows),
                new ExtendedKalmanFilter.Update[problem.outputs().size()][rows]);
        int lastRow = problem.lastMeasuredRow();
        Simulator.Outcome outcome =
                filter.start(fit.constants().functions(), 0, fit.constants().initialState(), doubts);
        while (outcome == Simulator.Outcome.SOLVED) {
            filter.recordInto(run.expected);
            for (int output = 0; output < run.updates.length; output++) {
                run.updates[output][filter.row()] = filter.update(output);
            }
            watcher.run();
            if (filter.row() == lastRow) {
                return Optional.of(run);
            }
            outcome = filter.advance();
        }
        return Optional.empty();
    }

    public static ExtendedKalmanFilter filterFor(FitProblem problem, Fit fit) {
        return new ExtendedKalmanFilter(problem.simulator(fit.substeps()), problem.gauges(fit.weights()), fit.noise());
    }

    /** Minus twice the log-likelihood of the innovations, up to a constant. An output's first reading is taken as given. */
    public double deviance() {
        return Arrays.stream(updates)
                .flatMap(ofOutput ->
                        Arrays.stream(ofOutput).filter(Objects::nonNull).skip(1))
                .mapToDouble(ExtendedKalmanFilter.Update::deviance)
                .sum();
    }

    /** One a row, NaN where there is no measurement. */
    public double[] eachOf(int output, ToDoubleFunction<ExtendedKalmanFilter.Update> figure) {
        return Vectors.of(
                Arrays.asList(updates[output]), update -> update == null ? Double.NaN : figure.applyAsDouble(update));
    }

    public double[] innovationsOf(int output) {
        return eachOf(output, ExtendedKalmanFilter.Update::innovation);
    }

    /** The innovations in standard deviations. */
    public double[] scoresOf(int output) {
        return eachOf(output, update -> update.innovation() / Math.sqrt(update.variance()));
    }
}
