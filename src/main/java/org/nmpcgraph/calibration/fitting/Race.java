package org.nmpcgraph.calibration.fitting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.Part;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Trajectory;
import org.nmpcgraph.model.statistics.Errors;

/** Looks for the best minimum of a graph by itself: starts are improved round by round, and those that fall behind drop out. */
public record Race(Workers workers, Fitter fitter) {
    /** Starts are compared on at most so many measured rows. */
    public static final int ROWS = 1500;

    public static final int USUAL_STARTS = 8;
    /** A fit with less than this share of another's score has found another minimum. */
    private static final double ANOTHER_MINIMUM = 0.95;

    private static final int MOST_CALMINGS = 6;

    /** Halving the step may move an output by this share of its spread at most, in all but the wildest rows. */
    private static final double STEP_TOLERANCE = 0.02;

    /** Races so many starts, to a fit that runs freely and is a little bent. The watcher is shown the best fit of the whole so far. */
    public Fit run(FitProblem whole, int starts, long seed, Consumer<Fit> watcher) {
        Fit fit = Fit.untried(Starts.still(whole), new Resolution(whole).firstSubsteps());
        if (whole.isLinear()) {
            FitSettings bent = FitSettings.of(Guidance.FREE, FitSettings.Flexibility.COARSE)
                    .keepingPriors();
            return fit.withConstants(fitter.fit(whole, fit, bent).constants());
        }
        for (Part part : Part.split(whole.firstMeasuredRows(ROWS))) {
            Fit own = withAccurateSteps(part.problem(), runOn(part.problem(), starts, seed));
            fit = fit.withConstants(part.putInto(fit.constants(), own.constants()))
                    .withSubsteps(Math.max(fit.substeps(), own.substeps()));
            watcher.accept(fit);
        }
        return fit;
    }

    /** Half of the starts are the same for every seed. Later rounds would magnify a slight difference from the others. */
    private Fit runOn(FitProblem problem, int starts, long seed) {
        Fit fixed = runOn(problem, Starts.draw(problem, starts / 2, new SplittableRandom(0)));
        Fit seeded = runOn(problem, Starts.draw(problem, starts / 2, new SplittableRandom(seed).split()));
        return seeded.score() < ANOTHER_MINIMUM * fixed.score() ? seeded : fixed;
    }

    private Fit runOn(FitProblem problem, List<Constants> starts) {
        List<Fit> straight =
                ahead(workers.map(starts, start -> firstFit(problem, start)), Math.max(1, starts.size() / 2));
        List<Fit> released = round(
                problem,
                straight,
                FitSettings.of(Guidance.LOOSELY_PULLED, FitSettings.Flexibility.STRAIGHT)
                        .keepingPriors());
        FitSettings free = FitSettings.of(Guidance.FREE, FitSettings.Flexibility.COARSE);
        return Fit.bestOf(round(problem, ahead(round(problem, released, free), Math.max(1, starts.size() / 4)), free));
    }

    private List<Fit> round(FitProblem problem, List<Fit> field, FitSettings settings) {
        return workers.map(field, fit -> fitter.fit(problem, fit, settings));
    }

    private static List<Fit> ahead(List<Fit> field, int most) {
        return field.stream()
                .sorted(Comparator.comparingDouble(Fit::score))
                .limit(most)
                .toList();
    }

    /** Weakens a start's functions until it runs, since a reinforcing loop can blow a bold guess up. */
    private Fit firstFit(FitProblem problem, Constants start) {
        FitSettings settings = FitSettings.of(Guidance.PULLED, FitSettings.Flexibility.STRAIGHT)
                .keepingPriors();
        Fit fit = fitter.fit(problem, Fit.untried(start, new Resolution(problem).firstSubsteps()), settings);
        for (int attempt = 0; attempt < MOST_CALMINGS && fit.failed(); attempt++) {
            fit = fitter.fit(problem, fit.withConstants(Starts.weakened(fit.constants())), settings);
        }
        return fit;
    }

    /** Shortens the step until a fit follows its equations, and not the errors of the stepping. */
    public Fit withAccurateSteps(FitProblem problem, Fit fit) {
        Fit finer = fit.withSubsteps(2 * fit.substeps());
        if (problem.network().stateCount() == 0 || finer.substeps() > new Resolution(problem).mostSubsteps()) {
            return fit;
        }
        Trajectory coarse = problem.freeRun(fit.constants(), fit.substeps());
        Trajectory fine = problem.freeRun(fit.constants(), finer.substeps());
        boolean differs = Arrays.stream(problem.outputNodes())
                .anyMatch(
                        node -> Errors.quantile(Errors.between(coarse.of(node), fine.of(node)), 0.99) > STEP_TOLERANCE);
        return differs ? withAccurateSteps(problem, finer) : fit;
    }
}
