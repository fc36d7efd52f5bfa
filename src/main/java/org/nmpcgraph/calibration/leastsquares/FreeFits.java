package org.nmpcgraph.calibration.leastsquares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Trajectory;

/** The bent fits that run freely, as the history grows. They get the most effort, since they mostly forecast best. */
final class FreeFits {
    private static final int STEPS_PER_ROUND = 6;

    /** A fit whose score is more than this many times the best is refined no further. */
    private static final double GOOD_ENOUGH = 1.2;

    /** More than the best alone, since among near-equal fits the history is a poor guide to which forecasts best. */
    private static final int KEPT = 3;

    /** Halving the step may move an output by this share of its range at most, in all but the wildest rows. */
    private static final double STEP_TOLERANCE = 0.004;

    private final Race race;
    private final Fitter fitter;

    FreeFits(Race race, Fitter fitter) {
        this.race = race;
        this.fitter = fitter;
    }

    /** Takes rough shapes to fine ones. */
    Population shape(FitProblem problem, Population rough) {
        return refine(
                problem,
                race.round(problem.firstMeasuredRows(2 * Race.EXPLORED_ROWS), rough, STEPS_PER_ROUND)
                        .cut(KEPT, 1.3));
    }

    /** Of fits that have found the same minimum, only the best is worth more work. */
    private Population distinct(FitProblem problem, Population field) {
        List<ScoredFit> kept = new ArrayList<>();
        List<Trajectory> runs = new ArrayList<>();
        for (ScoredFit fit : field.fits()) {
            fitter.trace(problem, fit.constants(), field.recipe())
                    .filter(run -> runs.stream().noneMatch(other -> Race.agree(problem, run, other, fit.error())))
                    .ifPresent(run -> {
                        kept.add(fit);
                        runs.add(run);
                    });
        }
        return kept.isEmpty() ? field : new Population(kept, field.recipe());
    }

    /** One more round, with as many knots as the problem's rows allow. */
    Population refine(FitProblem problem, Population field) {
        Effort effort = Effort.of(problem);
        Population fine = field.with(effort.fine(field.recipe()));
        return distinct(problem, race.round(problem, race.withMeasuredPersistence(problem, fine), STEPS_PER_ROUND))
                .cut(KEPT, GOOD_ENOUGH);
    }

    /** Shortens the step until the lead follows its equations, and not the errors of the stepping. */
    Population withAccurateSteps(FitProblem problem, Population field) {
        Constants lead = field.lead().constants();
        Recipe recipe = field.recipe();
        Optional<Trajectory> run = fitter.trace(problem, lead, recipe);
        while (run.isPresent() && 2 * recipe.substeps() <= Effort.of(problem).mostSubsteps()) {
            Recipe halved = recipe.withSubsteps(2 * recipe.substeps());
            Optional<Trajectory> finer = fitter.trace(problem, lead, halved);
            if (finer.isEmpty() || areAlike(problem, run.get(), finer.get())) {
                break;
            }
            recipe = halved;
            run = finer;
        }
        return field.with(recipe);
    }

    private static boolean areAlike(FitProblem problem, Trajectory coarse, Trajectory fine) {
        return Arrays.stream(problem.outputNodes()).allMatch(node -> {
            DoubleSummaryStatistics visited = Arrays.stream(fine.visited(node)).summaryStatistics();
            double change = Errors.quantile(Errors.between(coarse.of(node), fine.of(node)), 0.99);
            return change <= STEP_TOLERANCE * (visited.getMax() - visited.getMin());
        });
    }
}
