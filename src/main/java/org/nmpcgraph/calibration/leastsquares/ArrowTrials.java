package org.nmpcgraph.calibration.leastsquares;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import org.nmpcgraph.calibration.Ensemble;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.Workers;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.simulation.Constants;

/** Refits a calibrated graph with each indicator arrow taken away and, where that does no harm, turned round. */
public final class ArrowTrials {
    /** A needless monotone link gains less than this by chance in about 19 cases of 20. */
    public static final double NEEDED = 7;

    /** A light pull shortens the memory of the errors, so that more of them count, and no drift decides a trial. */
    private static final double PULL = 0.15;

    private static final int MOST_ROWS = 3000;
    private static final int STEPS = 10;
    private static final int FIRST_LOOK_STEPS = 3;

    /** An arrow whose removal costs this much at first look is needed, whatever more steps would win back. */
    private static final double PLAINLY_NEEDED = 150;

    /** Turning an arrow is tried unless removing it costs this much. */
    private static final double WORTH_TURNING = 20;

    /** Around a fit this poor the other links may have given up too, so a turned graph is fitted afresh. */
    private static final double POOR_FIT = 0.12;

    private static final int FRESH_STARTS = 2;

    /**
     * How the fit changed, in log-likelihood, doubled, with persistent errors counted as the fewer that they are worth.
     *
     * @param removalCost how much worse it got with no arrow; for one that is not needed by itself, with those that
     *     are needed even less gone too
     * @param turningGain how much better it got with the opposite arrow; 0 if that was not tried
     * @param turnedError the error with the opposite arrow over that with the drawn one, for the output that gains most,
     *     and in whichever of the pulled and the free run it gains less
     */
    public record Result(String linkId, int input, double removalCost, double turningGain, double turnedError) {}

    /** A fit with one more arrow gone, and how much worse it is for that. */
    private record Removal(Fit fit, double cost) {}

    private record Tried(Arrow arrow, Removal alone, Advantage turning) {}

    /** By how much one fit beats another: in the terms of {@link Result}, and as the least ratio of their errors. */
    private record Advantage(double gain, double errorRatio) {}

    private final FitProblem problem;
    private final Workers workers;
    private final Fitter fitter;
    private final Effort effort;
    private final Recipe recipe;
    private final Fit drawn;
    private final long seed;

    private ArrowTrials(FitProblem problem, Constants constants, long seed, Workers workers) {
        this.problem = problem;
        this.seed = seed;
        this.workers = workers;
        fitter = new Fitter(workers, (ignored, substeps) -> {});
        effort = Effort.of(problem);
        recipe = effort.coarse(effort.straight(problem.outputs().size())).withPull(PULL);
        drawn = fitter.fit(problem, fitter.fit(problem, Fit.untried(constants), recipe, STEPS), recipe, STEPS);
    }

    /** One list for each part of the graph that is fitted by itself. Throws {@link Stopped} if the user says so. */
    public static List<List<Result>> run(
            FitProblem problem, Ensemble ensemble, long seed, Workers workers, DoubleConsumer progress) {
        Constants lead = ensemble.lead();
        List<Part> parts = Part.split(problem);
        List<List<Result>> results = new ArrayList<>();
        for (Part part : parts) {
            FitProblem own = part.problem(lead, ensemble.substeps()).firstMeasuredRows(MOST_ROWS);
            results.add(new ArrowTrials(own, part.takeFrom(lead), seed, workers)
                    .tryAll(share -> progress.accept(share / parts.size())));
        }
        return results;
    }

    private List<Result> tryAll(DoubleConsumer progress) {
        List<Arrow> arrows = drawn.failed() ? List.of() : Arrow.allOf(problem.links());
        List<Tried> tried = workers.map(arrows, arrow -> {
            Tried one = tryArrow(arrow);
            progress.accept(1.0 / arrows.size());
            return one;
        });
        Map<Arrow, Double> costs = costsInTurn(tried);
        return tried.stream()
                .map(one -> new Result(
                        problem.links().get(one.arrow().link()).id(),
                        one.arrow().input(),
                        costs.getOrDefault(one.arrow(), one.alone().cost()),
                        one.turning().gain(),
                        one.turning().errorRatio()))
                .toList();
    }

    private Tried tryArrow(Arrow arrow) {
        Removal alone = without(drawn, arrow, Set.of());
        return new Tried(
                arrow,
                alone,
                alone.cost() < WORTH_TURNING ? advantageOfTurning(turned(arrow, alone.fit())) : new Advantage(0, 1));
    }

    /**
     * Two arrows that can stand in for each other are each needless, but not both. So the needless ones are taken away one
     * after another, the least missed first, and each stays away only if that still costs nothing.
     */
    private Map<Arrow, Double> costsInTurn(List<Tried> tried) {
        List<Tried> needless = tried.stream()
                .filter(one -> one.alone().cost() <= NEEDED)
                .sorted(Comparator.comparingDouble(one -> one.alone().cost()))
                .toList();
        Map<Arrow, Double> costs = new HashMap<>();
        Set<Arrow> gone = new HashSet<>();
        Fit rest = drawn;
        for (Tried one : needless) {
            Removal removal = gone.isEmpty() ? one.alone() : without(rest, one.arrow(), gone);
            costs.put(one.arrow(), removal.cost());
            if (removal.cost() <= NEEDED) {
                gone.add(one.arrow());
                rest = removal.fit();
            }
        }
        return costs;
    }

    /** Refits with one more input fixed at its mean. */
    private Removal without(Fit fit, Arrow arrow, Set<Arrow> gone) {
        int node = problem.network().inputOfLink(arrow.link(), arrow.input());
        double mean = fitter.trace(problem, fit.constants(), recipe)
                .map(run -> Errors.mean(run.of(node)))
                .orElse(0.0);
        Set<Arrow> flat = new HashSet<>(gone);
        flat.add(arrow);
        Fit first = fitter.fit(
                problem, fit.withConstants(arrow.flattenedIn(fit.constants(), mean)), recipe, FIRST_LOOK_STEPS, flat);
        double cost = advantage(fit, first, recipe).gain();
        if (cost < PLAINLY_NEEDED) {
            Fit settled = fitter.fit(problem, first, recipe, STEPS, flat);
            return new Removal(settled, advantage(fit, settled, recipe).gain());
        }
        return new Removal(first, cost);
    }

    /** What helps from one measurement to the next may not help a forecast, so a free run has to bear it out. */
    private Advantage advantageOfTurning(Fit turned) {
        Advantage pulled = advantage(turned, drawn, recipe);
        if (pulled.gain() <= NEEDED) {
            return pulled;
        }
        Recipe free = recipe.withPull(0);
        Fit rival = fitter.fit(problem, drawn, free, STEPS);
        if (fitter.trace(problem, rival.constants(), free)
                .filter(problem::isFollowedBy)
                .isEmpty()) {
            return pulled;
        }
        double freeRatio =
                advantage(fitter.fit(problem, turned, free, STEPS), rival, free).errorRatio();
        return new Advantage(pulled.gain(), Math.max(pulled.errorRatio(), freeRatio));
    }

    private Fit turned(Arrow arrow, Fit removed) {
        Fit best = settle(removed.withConstants(arrow.turnedIn(removed.constants())));
        if (drawn.error() > POOR_FIT) {
            Recipe straight = recipe.withIntervals(1, 1);
            Fit fresh = Starts.draw(problem, FRESH_STARTS, new SplittableRandom(seed)).stream()
                    .map(start -> fitter.fit(problem, Fit.untried(arrow.turnedIn(start)), straight, STEPS))
                    .min(Comparator.comparingDouble(Fit::error))
                    .map(this::settle)
                    .orElseThrow();
            return fresh.error() < best.error() ? fresh : best;
        }
        return best;
    }

    private Fit settle(Fit start) {
        return fitter.fit(problem, start, recipe, STEPS);
    }

    /** A run that fails is beaten outright. */
    private Advantage advantage(Fit one, Fit other, Recipe runAs) {
        Optional<double[][]> first =
                fitter.trace(problem, one.constants(), runAs).map(problem::residuals);
        Optional<double[][]> second =
                fitter.trace(problem, other.constants(), runAs).map(problem::residuals);
        if (first.isEmpty() || second.isEmpty()) {
            return new Advantage(first.isPresent() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY, 1);
        }
        double sum = 0;
        double leastRatio = 1;
        for (int output = 0; output < problem.outputs().size(); output++) {
            double[] own = first.get()[output];
            double[] rival = second.get()[output];
            double ratio = (Errors.trimmedRootMeanSquare(rival) + Objective.LEAST_NOISE)
                    / (Errors.trimmedRootMeanSquare(own) + Objective.LEAST_NOISE);
            if (Errors.count(own) > 0) {
                sum += 2 * Math.log(ratio) * Errors.count(own) / Errors.persistence(ratio > 1 ? own : rival);
                leastRatio = Math.min(leastRatio, 1 / ratio);
            }
        }
        return new Advantage(sum, leastRatio);
    }
}
