package org.nmpcgraph.calibration.fitting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.Part;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Thresholds;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * Looks for the best minimum of a graph by itself: starts are improved round by round, and those that fall behind drop
 * out.
 */
public record Race(Workers workers, Fitter fitter) {
    public static final int USUAL_STARTS = 8;

    /** Races so many starts, to a fit that runs freely and is a little bent. */
    public Fit run(FitProblem whole, int starts, long seed) {
        Fit still = Starts.still(whole);
        Fit best = whole.isLinear()
                ? fitter.fit(whole, still, FitSettings.ROUGH)
                : still.byParts(Part.split(whole.shortened()), (part, any) -> {
                    // Half of the starts are the same for every seed. Later rounds would magnify a slight difference
                    // from the others.
                    Fit fixed = runOn(part.problem(), starts / 2, new SplittableRandom(0));
                    Fit seeded = runOn(part.problem(), starts / 2, new SplittableRandom(seed).split());
                    return withAccurateSteps(
                            part.problem(), seeded.score() < Thresholds.SMALL_LEAD * fixed.score() ? seeded : fixed);
                });
        return Fit.untried(best.constants(), best.substeps());
    }

    private Fit runOn(FitProblem problem, int count, SplittableRandom random) {
        List<Fit> field = workers.map(Starts.draw(problem, count, random), start -> firstFit(problem, start));
        FitSettings free = FitSettings.of(Guidance.FREE, FitSettings.Flexibility.COARSE);
        FitSettings released = FitSettings.CAUTIOUS.guided(Guidance.LOOSELY_PULLED);
        field = workers.map(betterHalf(field), fit -> fitter.fit(problem, fitter.fit(problem, fit, released), free));
        return Fit.bestOf(workers.map(betterHalf(field), fit -> fitter.fit(problem, fit, free)));
    }

    private static List<Fit> betterHalf(List<Fit> field) {
        return field.stream()
                .sorted(Comparator.comparingDouble(Fit::score))
                .limit((field.size() + 1) / 2)
                .toList();
    }

    /** Weakens a start's functions until it runs, since a reinforcing loop can blow a bold guess up. */
    private Fit firstFit(FitProblem problem, Fit start) {
        Fit fit = fitter.fit(problem, start, FitSettings.CAUTIOUS);
        for (double left = 1; fit.failed() && left > 1 / problem.duration() / problem.duration(); left /= 4) {
            fit = fitter.fit(problem, fit.withConstants(Starts.weakened(fit.constants())), FitSettings.CAUTIOUS);
        }
        return fit;
    }

    /**
     * Halves the step until a fit follows its equations in all but the wildest rows, and not the errors of the
     * stepping.
     */
    public static Fit withAccurateSteps(FitProblem problem, Fit fit) {
        Fit finer = fit.withSubsteps(2 * fit.substeps());
        if (problem.network().stateCount() == 0 || finer.substeps() > new Resolution(problem).mostSubsteps()) {
            return fit;
        }
        Trajectory coarse = problem.freeRun(fit.constants(), fit.substeps());
        Trajectory fine = problem.freeRun(fit.constants(), finer.substeps());
        boolean differs = Arrays.stream(problem.outputNodes())
                .mapToObj(node -> Vectors.map(Errors.between(coarse.of(node), fine.of(node)), Math::abs))
                .anyMatch(errors -> Errors.percentile(errors, 1 - Thresholds.NEGLIGIBLE) > 2 * Thresholds.NEGLIGIBLE);
        return differs ? withAccurateSteps(problem, finer) : fit;
    }
}
