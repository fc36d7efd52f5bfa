package org.nmpcgraph.calibration.leastsquares;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.BestSoFar;
import org.nmpcgraph.calibration.Ensemble;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.ProgressFeed;
import org.nmpcgraph.calibration.Stopped;
import org.nmpcgraph.calibration.Stretch;
import org.nmpcgraph.calibration.Workers;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Trajectory;

public final class DefaultMethod {
    private final FitProblem problem;
    private final Workers workers;
    private final ProgressFeed feed;
    private final BestSoFar best;
    private final Fitter fitter;

    private DefaultMethod(FitProblem problem, Workers workers, ProgressFeed feed) {
        this.problem = problem;
        this.workers = workers;
        this.feed = feed;
        best = new BestSoFar(problem, feed);
        fitter = new Fitter(workers, constants -> {});
    }

    public static Ensemble fit(FitProblem problem, long seed, Workers workers, ProgressFeed feed) {
        DefaultMethod method = new DefaultMethod(problem, workers, feed);
        method.best.offer(Starts.still(problem), 1);
        try {
            return method.search(seed);
        } catch (Stopped stopped) {
            return method.best.get().orElseThrow();
        }
    }

    private List<Constants> round(List<Constants> field, Recipe recipe, int steps, int keep) {
        List<Fitter.Fit> fits = workers.map(field, start -> fitter.fit(problem, start, recipe, steps)).stream()
                .sorted(Comparator.comparingDouble(Fitter.Fit::value))
                .toList();
        best.offer(fits.get(0).constants(), recipe.substeps());
        feed.advance(0.1);
        return fits.stream().limit(keep).map(Fitter.Fit::constants).toList();
    }

    private double heldOut(Constants constants, Stretch stretch, int substeps) {
        FitProblem rest = problem.withMeasured(problem.without(stretch).measured());
        int outputs = problem.outputs().size();
        Trajectory run = Fitter.trace(rest, new GuidedRun(rest, substeps, workers, stretch.to() - 1), constants, 0.3)
                .orElse(null);
        if (run == null) {
            return 100;
        }
        double sum = 0;
        for (int o = 0; o < outputs; o++) {
            double e = Errors.trimmedRootMeanSquare(Arrays.copyOfRange(
                    Errors.between(problem.measured()[o], run.of(problem.outputNodes()[o])),
                    stretch.from(),
                    stretch.to()));
            sum += Double.isNaN(e) ? 0 : e * e;
        }
        return sum / outputs;
    }

    private Ensemble search(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int members = 6;
        int rows = problem.timeline().rows();
        int substeps = Math.max(1, Math.min(4, 300 / rows));
        double perLink =
                (double) problem.records() / Math.max(1, problem.links().size());
        int curve = (int) Math.max(2, Math.min(12, Math.sqrt(perLink)));
        int surface = (int) Math.max(1, Math.min(4, Math.sqrt(perLink) / 3));
        double pull = 0;
        List<Constants> field =
                Stream.generate(() -> Starts.draw(problem, random)).limit(24).toList();
        Recipe straight = new Recipe(0.3, 100, 1, 1, substeps);
        field = round(field, straight, 6, 24);
        field = round(field, straight.withPull(Math.max(pull, 0.05)), 6, 16);
        Recipe coarse = new Recipe(pull, 1, Math.min(curve, 4), Math.min(surface, 2), substeps);
        field = round(field, coarse, 10, 10);
        field = round(field, coarse, 12, members);
        List<Stretch> stretches = Stretch.split(problem, members);
        List<Constants> trials = field;
        List<Integer> indices = IntStream.range(0, stretches.size()).boxed().toList();
        List<Constants> chosen = trials;
        Recipe recipe = coarse;
        double least = Double.POSITIVE_INFINITY;
        for (double smoothing = 100; smoothing > 0.002; smoothing /= 6) {
            Recipe next = new Recipe(pull, smoothing, curve, surface, substeps);
            List<Constants> from = trials;
            trials = workers.map(
                    indices,
                    k -> fitter.fit(problem.without(stretches.get(k)), from.get(k), next, 12)
                            .constants());
            List<Constants> now = trials;
            List<Double> errors = workers.map(indices, k -> heldOut(now.get(k), stretches.get(k), substeps));
            double error =
                    Math.sqrt(errors.stream().mapToDouble(e -> e).average().orElse(0));
            if (error < least) {
                least = error;
                chosen = trials;
                recipe = next;
            } else if (error > least * 1.05) {
                break;
            }
        }
        List<Constants> tried = chosen;
        List<Constants> all = round(round(chosen, recipe, 12, members), recipe, 12, members);
        return new Ensemble(
                all,
                indices.stream()
                        .map(k -> new Ensemble.Trial(tried.get(k), stretches.get(k)))
                        .toList(),
                substeps,
                0,
                List.of());
    }
}
