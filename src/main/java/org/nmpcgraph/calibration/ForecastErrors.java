package org.nmpcgraph.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.estimation.Noise;
import org.nmpcgraph.model.estimation.StateFilter;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.model.simulation.Simulator;

/**
 * Forecasts stretches of the history as a user's forecast would be made, and keeps the errors by horizon. They give
 * the bands, so persistent residuals and the faults of the fit are both in them. All is in standard scores.
 */
public final class ForecastErrors {
    private static final int ORIGINS_PER_STRETCH = 6;

    /** The filter has forgotten its guess long before this many rows. */
    private static final int WARM_UP_ROWS = 1500;

    private static final int LONGEST_HORIZON_ROWS = 3000;

    /** A run that diverges is as wrong as this, in standard deviations, and no error counts for more. */
    static final double WORST_ERROR = 10;

    /** One forecast: for each output, its errors in the rows after the origin. */
    record Attempt(int origin, double[][] errors) {}

    private final FitProblem problem;
    private final int substeps;
    private final List<StateFilter.Gauge> gauges;

    ForecastErrors(FitProblem problem, int substeps, List<Noise> noise) {
        this.problem = problem;
        this.substeps = substeps;
        gauges = problem.gauges(noise);
    }

    /** One figure for how well an ensemble's trials forecast the stretches held back from them. */
    public static double ofTrials(FitProblem problem, Ensemble ensemble, Workers workers) {
        List<Noise> noise = Filters.likeliestNoise(
                problem, ensemble.substeps(), ensemble.members().get(0), workers);
        ForecastErrors forecasts = new ForecastErrors(problem, ensemble.substeps(), noise);
        double[] errors =
                workers.map(ensemble.trials(), trial -> forecasts.within(trial.heldBack(), trial.constants())).stream()
                        .flatMap(List::stream)
                        .flatMap(attempt -> Arrays.stream(attempt.errors()))
                        .flatMapToDouble(Arrays::stream)
                        .toArray();
        return Errors.trimmedRootMeanSquare(errors);
    }

    /** Forecasts to the end of the stretch from several origins, the first of them just before it. */
    List<Attempt> within(Stretch stretch, Constants constants) {
        Network network = problem.network();
        StateFilter filter =
                Filters.startedBefore(problem, substeps, gauges, constants, stretch.from() - 1 - WARM_UP_ROWS);
        int[] rows = Arrays.stream(problem.measuredRows())
                .filter(row -> row < stretch.to() - 1)
                .toArray();
        int first =
                (int) Arrays.stream(rows).filter(row -> row < stretch.from()).count() - 1;
        Simulator simulator = new Simulator(network, problem.timeline(), substeps);
        List<Attempt> attempts = new ArrayList<>();
        boolean running = true;
        for (int index : IntStream.range(0, ORIGINS_PER_STRETCH)
                .map(count -> Math.max(first, 0) + count * (rows.length - Math.max(first, 0)) / ORIGINS_PER_STRETCH)
                .distinct()
                .toArray()) {
            int origin = index < rows.length ? rows[index] : 0;
            while (running && filter.row() < origin) {
                running = filter.advance() != Simulator.Outcome.DIVERGED;
            }
            running = running
                    && simulator.start(constants.functions(), origin, filter.state()) != Simulator.Outcome.DIVERGED;
            attempts.add(attempt(
                    running ? simulator : null, origin, Math.min(stretch.to(), origin + 1 + LONGEST_HORIZON_ROWS)));
        }
        return attempts;
    }

    private Attempt attempt(@Nullable Simulator simulator, int origin, int end) {
        double[][] errors = new double[gauges.size()][end - origin - 1];
        boolean running = simulator != null;
        for (int row = origin + 1; row < end; row++) {
            running = running && simulator != null && simulator.advance() != Simulator.Outcome.DIVERGED;
            for (int output = 0; output < errors.length; output++) {
                StateFilter.Gauge gauge = gauges.get(output);
                double error = gauge.values()[row]
                        - (running && simulator != null ? simulator.value(gauge.node()) : 2 * WORST_ERROR);
                errors[output][row - origin - 1] = Math.max(-WORST_ERROR, Math.min(WORST_ERROR, error));
            }
        }
        return new Attempt(origin, errors);
    }
}
