package org.nmpcgraph.calibration.leastsquares;

import java.util.Arrays;
import java.util.List;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.Workers;
import org.nmpcgraph.model.simulation.Constants;

/** Improves a field of candidates round by round, in parallel, and drops those that fall behind. */
final class Race {
    private static final double FIRST_PULL = 0.3;
    private static final double SECOND_PULL = 0.05;
    private static final int FIRST_STEPS = 6;
    private static final int SECOND_STEPS = 4;
    private static final int COARSE_STEPS = 9;
    private static final int SURVIVORS = 6;

    /** Until the shapes are roughly right, residuals say nothing about the noise, and this much is assumed. */
    private static final double ASSUMED_PERSISTENCE = 3;

    /** Short of 1, since a smooth error in a function does less harm than the slow noise that hides it suggests. */
    private static final double PERSISTENCE_POWER = 0.75;

    private final Workers workers;
    private final Fitter fitter;

    Race(Workers workers, Fitter fitter) {
        this.workers = workers;
        this.fitter = fitter;
    }

    /** Takes starts to rough shapes: first straight and pulled hard, then released in stages to the final pull. */
    Field explore(FitProblem problem, List<Constants> starts, Effort effort, double pull) {
        Recipe straight = effort.straight(problem.outputs().size());
        Field field =
                new Field(starts.stream().map(Fit::untried).toList(), straight.withPull(Math.max(pull, FIRST_PULL)));
        field = round(problem, field, FIRST_STEPS).cut(SURVIVORS, 2);
        field = round(problem, field.with(straight.withPull(Math.max(pull, SECOND_PULL))), SECOND_STEPS)
                .cut(SURVIVORS, 1.5);
        double[] assumed = new double[problem.outputs().size()];
        Arrays.fill(assumed, ASSUMED_PERSISTENCE);
        return round(
                problem, field.with(effort.coarse(straight).withPull(pull).withPersistence(assumed)), COARSE_STEPS);
    }

    Field round(FitProblem problem, Field field, int steps) {
        return new Field(
                workers.map(field.fits(), fit -> fitter.fit(problem, fit, field.recipe(), steps)), field.recipe());
    }

    /** Measures on the lead how long errors persist, which sets how much the records count against roughness. */
    Field withMeasuredPersistence(FitProblem problem, Field field) {
        return fitter.persistence(problem, field.lead().constants(), field.recipe())
                .map(measured -> Arrays.stream(measured)
                        .map(persistence -> Math.pow(persistence, PERSISTENCE_POWER))
                        .toArray())
                .map(persistence -> field.with(field.recipe().withPersistence(persistence)))
                .orElse(field);
    }
}
