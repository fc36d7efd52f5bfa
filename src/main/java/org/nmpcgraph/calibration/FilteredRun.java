package org.nmpcgraph.calibration;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.estimation.ExtendedKalmanFilter;
import org.nmpcgraph.model.estimation.Gauge;
import org.nmpcgraph.model.estimation.NoiseModel;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Simulator;
import org.nmpcgraph.model.simulation.Trajectory;

/**
 * One pass of the state filter over a problem's measurements.
 *
 * @param expected every node's value at each row, before that row's measurements
 * @param updates for each output and row; null where nothing was measured
 */
public record FilteredRun(NoiseModel noise, Trajectory expected, ExtendedKalmanFilter.@Nullable Update[][] updates) {
    /** Latent units are not settled during a search, so a state's doubt is bounded loosely. */
    private static final double WIDE_SPREAD = 10;

    private static final Range GROSS = new Range(-4, 4);

    /** Nothing if a step fails. The fit's starting state is taken as certain. */
    public static Optional<FilteredRun> of(FitProblem problem, int substeps, Constants constants, NoiseModel noise) {
        ExtendedKalmanFilter filter = filterFor(problem, substeps, noise);
        return of(
                problem, filter, constants, noise, new double[problem.network().stateCount()], () -> {});
    }

    /** Like {@link #of}, but a measured stock starts at its first reading, where a free run may have put it elsewhere. */
    public static Optional<FilteredRun> fromFirstReadings(
            FitProblem problem, int substeps, Constants constants, NoiseModel noise) {
        double[] doubts = Gauge.doubtsOnMeasuredStocks(problem.network(), problem.gauges());
        return of(problem, filterFor(problem, substeps, noise), constants, noise, doubts, () -> {});
    }

    /** The watcher is called at each row. */
    static Optional<FilteredRun> of(
            FitProblem problem,
            ExtendedKalmanFilter filter,
            Constants constants,
            NoiseModel noise,
            double[] doubts,
            Runnable watcher) {
        int rows = problem.timeline().rows();
        FilteredRun run = new FilteredRun(
                noise,
                new Trajectory(problem.network().nodeCount(), rows),
                new ExtendedKalmanFilter.Update[problem.outputs().size()][rows]);
        int lastRow = problem.lastMeasuredRow();
        Simulator.Outcome outcome = filter.start(constants.functions(), 0, constants.initialState(), doubts);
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

    static ExtendedKalmanFilter filterFor(FitProblem problem, int substeps, NoiseModel noise) {
        double[] spreads = new double[problem.network().stateCount()];
        Arrays.fill(spreads, WIDE_SPREAD);
        return new ExtendedKalmanFilter(problem.simulator(substeps), problem.gauges(), noise, spreads);
    }

    /** Minus twice the log-likelihood of the innovations, up to a constant. An output's first reading is taken as given. */
    public double deviance() {
        return Arrays.stream(updates)
                .flatMap(ofOutput ->
                        Arrays.stream(ofOutput).filter(Objects::nonNull).skip(1))
                .mapToDouble(update -> NoiseFit.costOf(update.innovation(), update.variance()))
                .sum();
    }

    /** Like {@link #innovationsOf}, in standard deviations and with the gross ones cut down. */
    public double[] scoresOf(int output) {
        return Arrays.stream(updates[output])
                .mapToDouble(update ->
                        update == null ? Double.NaN : GROSS.clamp(update.innovation() / Math.sqrt(update.variance())))
                .toArray();
    }

    /** One a row, NaN where there is none. */
    public double[] innovationsOf(int output) {
        return Arrays.stream(updates[output])
                .mapToDouble(update -> update == null ? Double.NaN : update.innovation())
                .toArray();
    }
}
