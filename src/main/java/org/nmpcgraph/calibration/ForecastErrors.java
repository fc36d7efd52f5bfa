package org.nmpcgraph.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.estimation.Noise;
import org.nmpcgraph.model.estimation.StateFilter;
import org.nmpcgraph.model.simulation.Simulator;

/**
 * Forecasts stretches of the history as a user's forecast would be made, and keeps the errors by horizon. They give
 * the bands, so persistent residuals and the faults of the fit are both in them. All is in standard scores.
 */
public final class ForecastErrors {
    /** A run that diverges is as wrong as this, in standard deviations, and no error counts for more. */
    static final double WORST_ERROR = 10;

    /** A filter learns its noise from this many rows, and has forgotten its first guess long before their end. */
    private static final int FILTERED_ROWS = 1000;

    /** After a Stop the user is waiting, and rougher bands will do. */
    private static final int FILTERED_ROWS_IN_A_HURRY = 100;

    private static final int ORIGINS_PER_STRETCH = 6;
    private static final int LONGEST_HORIZON_ROWS = 5000;

    /** One forecast: for each output, its errors in the rows after the origin. */
    record Attempt(int origin, double[][] errors) {}

    private final FitProblem problem;
    private final int substeps;
    private final Workers workers;
    private final int filteredRows;
    private final List<Noise> noise;

    ForecastErrors(FitProblem problem, int substeps, Filters lead, Workers workers) {
        this.problem = problem;
        this.substeps = substeps;
        this.workers = workers;
        filteredRows = workers.stopped() ? FILTERED_ROWS_IN_A_HURRY : FILTERED_ROWS;
        noise = lead.likeliestNoise(filteredRows, workers);
    }

    /** One figure for how well an ensemble's trials forecast the stretches held back from them. */
    public static double ofTrials(FitProblem problem, Ensemble ensemble, Workers workers) {
        Filters lead = new Filters(problem, ensemble.substeps(), ensemble.lead());
        double[] errors = new ForecastErrors(problem, ensemble.substeps(), lead, workers)
                .of(ensemble.trials()).stream()
                        .flatMap(List::stream)
                        .flatMap(attempt -> Arrays.stream(attempt.errors()))
                        .flatMapToDouble(Arrays::stream)
                        .toArray();
        return Errors.trimmedRootMeanSquare(errors);
    }

    List<Noise> noise() {
        return noise;
    }

    /** For each trial, forecasts to the end of its stretch from several origins, the first of them just before it. */
    List<List<Attempt>> of(List<Ensemble.Trial> trials) {
        return workers.map(
                trials, trial -> within(trial.heldBack(), new Filters(problem, substeps, trial.constants())));
    }

    /** For want of trials, forecasts of the latest rows, which the fit has seen. */
    List<Attempt> ofLatestRows(Filters fit) {
        int[] rows = problem.measuredRows();
        return within(new Stretch(rows[Math.max(1, rows.length - filteredRows)], rows[rows.length - 1] + 1), fit);
    }

    private List<Attempt> within(Stretch stretch, Filters fit) {
        StateFilter filter = fit.startedAt(stretch.from() - 1 - filteredRows, noise);
        Simulator simulator = new Simulator(problem.network(), problem.timeline(), substeps);
        List<Attempt> attempts = new ArrayList<>();
        boolean filtering = true;
        for (int origin : originsFor(stretch, filter.row())) {
            workers.checkCancelled();
            while (filtering && filter.row() < origin) {
                filtering = filter.advance() != Simulator.Outcome.DIVERGED;
            }
            boolean running = filtering
                    && simulator.start(fit.constants().functions(), origin, filter.state())
                            != Simulator.Outcome.DIVERGED;
            attempts.add(
                    attempt(simulator, running, origin, Math.min(stretch.to(), origin + 1 + LONGEST_HORIZON_ROWS)));
        }
        return attempts;
    }

    private int[] originsFor(Stretch stretch, int earliest) {
        int first = stretch.from() - 1;
        while (first > earliest && !problem.isMeasured(first)) {
            first--;
        }
        int[] rows = IntStream.concat(
                        IntStream.of(Math.max(first, earliest)),
                        IntStream.range(stretch.from(), stretch.to() - 1).filter(problem::isMeasured))
                .toArray();
        return IntStream.range(0, ORIGINS_PER_STRETCH)
                .map(count -> rows[count * rows.length / ORIGINS_PER_STRETCH])
                .distinct()
                .toArray();
    }

    private Attempt attempt(Simulator simulator, boolean started, int origin, int end) {
        int[] nodes = problem.outputNodes();
        double[][] errors = new double[nodes.length][end - origin - 1];
        boolean running = started;
        for (int row = origin + 1; row < end; row++) {
            running = running && simulator.advance() == Simulator.Outcome.SOLVED;
            for (int output = 0; output < nodes.length; output++) {
                double error =
                        problem.measured()[output][row] - (running ? simulator.value(nodes[output]) : 2 * WORST_ERROR);
                errors[output][row - origin - 1] = Math.max(-WORST_ERROR, Math.min(WORST_ERROR, error));
            }
        }
        return new Attempt(origin, errors);
    }
}
