package org.nmpcgraph.calibration.leastsquares;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.Ensemble;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.Workers;
import org.nmpcgraph.function.Axis;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.simulation.Constants;

/** Refits a calibrated graph with each indicator arrow taken away and, where that does no harm, turned round. */
public final class ArrowTrials {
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
     * @param removalCost how much worse it got with no arrow
     * @param turningGain how much better it got with the opposite arrow; 0 if that was not tried
     * @param turnedError the error with the opposite arrow over that with the drawn one, for the output that gains most
     */
    public record Result(String linkId, int input, double removalCost, double turningGain, double turnedError) {}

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
        List<Arrow> arrows = IntStream.range(0, problem.links().size())
                .boxed()
                .flatMap(link -> IntStream.range(
                                0, problem.links().get(link).inputs().size())
                        .mapToObj(input -> new Arrow(link, input)))
                .toList();
        return drawn.failed()
                ? List.of()
                : workers.map(arrows, arrow -> {
                    Result result = tryArrow(arrow);
                    progress.accept(1.0 / arrows.size());
                    return result;
                });
    }

    private Result tryArrow(Arrow arrow) {
        Fit removed = fitter.fit(
                problem, drawn.withConstants(flattened(arrow)), recipe, FIRST_LOOK_STEPS, Optional.of(arrow));
        if (advantage(drawn, removed).gain() < PLAINLY_NEEDED) {
            removed = fitter.fit(problem, removed, recipe, STEPS, Optional.of(arrow));
        }
        double cost = advantage(drawn, removed).gain();
        Advantage turning = cost < WORTH_TURNING ? advantage(turned(arrow, removed), drawn) : new Advantage(0, 1);
        return new Result(
                problem.links().get(arrow.link()).id(), arrow.input(), cost, turning.gain(), turning.errorRatio());
    }

    /** The function with one input fixed at its mean. */
    private Constants flattened(Arrow arrow) {
        MonotoneFunction function = drawn.constants().functions().get(arrow.link());
        int node = problem.network().inputOfLink(arrow.link(), arrow.input());
        double mean = fitter.trace(problem, drawn.constants(), recipe)
                .map(run -> Errors.mean(run.of(node)))
                .orElse(0.0);
        DoubleBinaryOperator flat =
                (first, second) -> arrow.input() == 0 ? function.value(mean, second) : function.value(first, mean);
        return drawn.constants().withFunction(arrow.link(), MonotoneFunction.following(function.axes(), flat));
    }

    private Fit turned(Arrow arrow, Fit removed) {
        Fit best = settle(removed.withConstants(turned(arrow, removed.constants(), false)));
        if (drawn.error() > POOR_FIT) {
            Recipe straight = recipe.withIntervals(1, 1);
            Fit fresh = Starts.draw(problem, FRESH_STARTS, new SplittableRandom(seed)).stream()
                    .map(start -> fitter.fit(problem, Fit.untried(turned(arrow, start, true)), straight, STEPS))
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

    /** The simulator takes a function's direction from the function alone, so the network serves as it is. */
    private static Constants turned(Arrow arrow, Constants constants, boolean mirrored) {
        MonotoneFunction function = constants.functions().get(arrow.link());
        List<Axis> axes = new ArrayList<>(function.axes());
        axes.set(
                arrow.input(),
                new Axis(
                        axes.get(arrow.input()).knots(),
                        axes.get(arrow.input()).direction().flipped()));
        double firstSign = mirrored && arrow.input() == 0 ? -1 : 1;
        double secondSign = mirrored && arrow.input() == 1 ? -1 : 1;
        return constants.withFunction(
                arrow.link(),
                MonotoneFunction.following(
                        axes, (first, second) -> function.value(firstSign * first, secondSign * second)));
    }

    /** A run that fails is beaten outright. */
    private Advantage advantage(Fit one, Fit other) {
        Optional<double[][]> first =
                fitter.trace(problem, one.constants(), recipe).map(problem::residuals);
        Optional<double[][]> second =
                fitter.trace(problem, other.constants(), recipe).map(problem::residuals);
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
