package org.nmpcgraph.calibration.fitting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.problem.FilteredRun;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.Part;
import org.nmpcgraph.calibration.solver.Evidence;
import org.nmpcgraph.calibration.solver.LevenbergMarquardt;
import org.nmpcgraph.calibration.solver.Objective;
import org.nmpcgraph.calibration.solver.Penalty;
import org.nmpcgraph.calibration.solver.StartPrior;
import org.nmpcgraph.calibration.solver.Unknowns;
import org.nmpcgraph.model.Draws;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.simulation.Jacobian;
import org.nmpcgraph.model.statistics.Errors;

/** One round of fitting: it places the knots where the inputs now go, fixes the filter's gains, and minimises. */
public final class Fitter {
    /** However slow a free run's errors are, the quick responses in the data still tell the shapes. */
    private static final double LONGEST_PERSISTENCE = 20;

    private final Runnable checkpoint;

    /** The checkpoint is passed often, and may throw. */
    public Fitter(Runnable checkpoint) {
        this.checkpoint = checkpoint;
    }

    /** A problem with its knots and gains fixed. */
    private record Round(Unknowns unknowns, Objective objective, LevenbergMarquardt minimiser) {}

    /** If its run fails, the fit stays as it was and is marked as failed. */
    public Fit fit(FitProblem problem, Fit before, FitSettings settings) {
        return before.byParts(
                problem,
                (own, start) -> roundOf(own, start, settings)
                        .flatMap(round -> minimised(start, settings, round))
                        .orElseGet(() -> start.withScore(Double.POSITIVE_INFINITY)));
    }

    /**
     * The fit on new knots, and then so many {@link Draws}. None if its run fails.
     *
     * @param ridge the share of the usual curvature that holds them back along what the data leave open
     */
    public List<Fit> drawsAround(FitProblem whole, Fit fit, FitSettings settings, int count, double ridge) {
        SplittableRandom random = new SplittableRandom(0);
        List<Part> parts = Part.split(fit.narrowed(whole));
        List<List<Fit>> byPart = parts.stream()
                .map(part -> drawsOf(
                        part.problem(),
                        fit.takenBy(part).unsmoothed(part.problem()),
                        settings,
                        minimiser -> minimiser.draws(count, ridge, random)))
                .toList();
        return IntStream.range(0, byPart.stream().mapToInt(List::size).min().orElseThrow())
                .mapToObj(draw -> fit.joining(
                        parts, byPart.stream().map(own -> own.get(draw)).toList()))
                .toList();
    }

    private List<Fit> drawsOf(
            FitProblem problem,
            Fit fit,
            FitSettings settings,
            Function<LevenbergMarquardt, List<double[]>> departures) {
        return roundOf(problem, fit, settings.holdingFlat(BeyondTheData.neverMoved(problem))).stream()
                .flatMap(round -> Stream.concat(
                                Stream.of(new double[round.unknowns().size()]),
                                departures.apply(round.minimiser()).stream())
                        .map(draw -> {
                            double[] vector = round.unknowns().vectorWith(fit.weights());
                            Jacobian.addMultiple(Draws.NUDGE, draw, vector);
                            return fit.withConstants(round.unknowns().constantsIn(vector))
                                    .withWeights(round.unknowns().weightsIn(vector));
                        }))
                .toList();
    }

    /** The values of a run up to the last measurement, or nothing if it fails. */
    public Optional<FilteredRun> run(FitProblem problem, Fit fit, Guidance guidance) {
        checkpoint.run();
        return FilteredRun.of(problem, fit.withNoise(guidance.noiseFor(problem, fit)));
    }

    private Optional<Round> roundOf(FitProblem problem, Fit start, FitSettings settings) {
        return run(problem, start, settings.guidance()).map(guide -> {
            Constants placed = KnotPlacement.over(guide.expected(), problem, start.constants(), settings.flexibility());
            Penalty penalty = new Penalty(
                    problem,
                    placed,
                    start.precisions(),
                    settings.flat(),
                    StartPrior.of(problem, placed, guide.expected(), start.substeps()));
            double persistence = settings.guidance() == Guidance.FREE ? persistenceOf(guide) : 1;
            // Before the first fit a rare event cannot be told from a wrong entry, and would never be learned.
            boolean trustsAll = start.failed() && problem.isLinear();
            Objective objective =
                    new Objective(problem, problem.simulator(start.substeps()), guide, penalty, persistence, trustsAll);
            return new Round(
                    penalty.unknowns(),
                    objective,
                    new LevenbergMarquardt(
                            objective, penalty.unknowns().vectorWith(start.weights()), problem.isLinear()));
        });
    }

    /** One for all outputs: their own would give most weight to whichever happened to be fitted best, and keep it so. */
    private static double persistenceOf(FilteredRun run) {
        return Errors.geometricMean(IntStream.range(0, run.updates().length)
                .mapToDouble(output -> Math.min(LONGEST_PERSISTENCE, Errors.persistence(run.scoresOf(output)))));
    }

    private Optional<Fit> minimised(Fit start, FitSettings settings, Round round) {
        Objective.Point best = round.minimiser().minimise(settings.steps(), checkpoint);
        if (Double.isInfinite(best.value())) {
            return Optional.empty();
        }
        Map<String, double[]> weights = round.unknowns().weightsIn(best.vector());
        Map<String, Double> precisions = new HashMap<>(start.precisions());
        Optional<Evidence> evidence =
                settings.learnsPriors() ? round.minimiser().evidence() : Optional.empty();
        evidence.ifPresent(found -> {
            precisions.putAll(found.precisions());
            precisions.keySet().removeIf(key -> found.dropped().contains(key) && weights.containsKey(key));
        });
        double constants = evidence.map(Evidence::effectiveConstants).orElse(start.effectiveConstants());
        return Optional.of(new Fit(
                round.unknowns().constantsIn(best.vector()),
                weights,
                precisions,
                start.noise(),
                start.substeps(),
                constants,
                Math.exp((best.value() + constants) / (2 * round.objective().independentMeasurements()))));
    }
}
