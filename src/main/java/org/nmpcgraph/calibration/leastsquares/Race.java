package org.nmpcgraph.calibration.leastsquares;

import java.util.Arrays;
import java.util.List;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.Workers;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Trajectory;

/** Improves a field of candidates round by round, in parallel, and drops those that fall behind. */
final class Race {
    /** Starts are compared on at most this many measured rows. */
    static final int EXPLORED_ROWS = 2500;

    static final double FIRST_PULL = 0.3;
    private static final double SECOND_PULL = 0.05;

    private static final int MOST_CALMINGS = 6;
    /** However slow the errors are, the quick responses in the data still tell the shapes. */
    private static final double LONGEST_PERSISTENCE = 10;

    private static final int FIRST_STEPS = 6;
    private static final int SECOND_STEPS = 4;
    private static final int COARSE_STEPS = 8;
    private static final int SURVIVORS = 5;

    /** Until the shapes are roughly right, residuals say nothing about the noise, and this much is assumed. */
    private static final double ASSUMED_PERSISTENCE = 3;

    /** Runs that differ by less than this share of their error have found the same minimum. */
    private static final double AGREEMENT = 0.15;

    private final Workers workers;
    private final Fitter fitter;

    Race(Workers workers, Fitter fitter) {
        this.workers = workers;
        this.fitter = fitter;
    }

    /** Fits starts with straight functions, pulled hard. */
    Population straighten(FitProblem problem, List<Constants> starts, Effort effort) {
        Recipe first = effort.straight().withPull(FIRST_PULL);
        return survivorsOf(new Population(workers.map(starts, start -> firstFit(problem, start, first)), first));
    }

    /** The straight fits that are worth releasing. */
    static Population survivorsOf(Population straight) {
        return straight.cut(SURVIVORS, 2);
    }

    /** Releases straight fits in two stages, and lets them take rough shapes. */
    Population release(FitProblem problem, Population straight, Effort effort) {
        Population field = round(
                        OpenLoops.of(problem), straight.with(straight.recipe().withPull(SECOND_PULL)), SECOND_STEPS)
                .cut(SURVIVORS - 1, 1.5);
        Recipe coarse = effort.coarse(field.recipe()).withPull(0).withPersistence(ASSUMED_PERSISTENCE);
        return round(problem, field.with(coarse), COARSE_STEPS);
    }

    static boolean agree(FitProblem problem, Trajectory one, Trajectory other, double error) {
        return Arrays.stream(problem.outputNodes())
                .allMatch(node ->
                        Errors.trimmedRootMeanSquare(Errors.between(one.of(node), other.of(node))) < AGREEMENT * error);
    }

    Population round(FitProblem problem, Population field, int steps) {
        return new Population(
                workers.map(field.fits(), fit -> fitter.fit(problem, fit, field.recipe(), steps)), field.recipe());
    }

    /** Measures on the lead how long errors persist, which sets how much the records count against roughness. */
    Population withMeasuredPersistence(FitProblem problem, Population field) {
        return fitter.persistence(problem, field.lead().constants(), field.recipe())
                .map(byOutput ->
                        Errors.geometricMean(Arrays.stream(byOutput).map(rows -> Math.min(rows, LONGEST_PERSISTENCE))))
                .map(persistence -> field.with(field.recipe().withPersistence(persistence)))
                .orElse(field);
    }

    /** Weakens a start's functions until it runs, since a reinforcing loop can blow a bold guess up. */
    private ScoredFit firstFit(FitProblem problem, Constants start, Recipe recipe) {
        ScoredFit fit = fitter.fit(problem, ScoredFit.untried(start), recipe, FIRST_STEPS);
        for (int attempt = 0; attempt < MOST_CALMINGS && fit.failed(); attempt++) {
            fit = fitter.fit(problem, ScoredFit.untried(Starts.weakened(fit.constants())), recipe, FIRST_STEPS);
        }
        return fit;
    }
}
