package org.nmpcgraph.calibration.fitting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.problem.FilteredRun;
import org.nmpcgraph.calibration.problem.Fit;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.Part;
import org.nmpcgraph.calibration.solver.Evidence;
import org.nmpcgraph.calibration.solver.LevenbergMarquardt;
import org.nmpcgraph.calibration.solver.Objective;
import org.nmpcgraph.calibration.solver.Penalty;
import org.nmpcgraph.calibration.solver.Prior;
import org.nmpcgraph.calibration.solver.StartPrior;
import org.nmpcgraph.calibration.solver.Unknowns;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Vectors;

/** One round of fitting: it places the knots where the inputs now go, fixes the filter's gains, and minimises. */
public final class Fitter {

    private static final double RIDGE_OF_DRAWS = 1e-4;

    private final Runnable checkpoint;

    /** The checkpoint is passed often, and may throw. */
    public Fitter(Runnable checkpoint) {
        this.checkpoint = checkpoint;
    }

    /** A problem with its knots and gains fixed. */
    private record Round(Unknowns unknowns, Objective objective, LevenbergMarquardt minimiser) {
        Fit fitAt(double[] vector, Fit like) {
            return like.withConstants(unknowns.constantsIn(vector)).withWeights(unknowns.weightsIn(vector));
        }
    }

    /** If its run fails, the fit stays as it was and is marked as failed. */
    public Fit fit(FitProblem problem, Fit before, FitSettings settings) {
        return before.byParts(
                Part.split(problem),
                (part, start) -> roundOf(part.problem(), start, settings)
                        .flatMap(round -> minimised(start, settings, round))
                        .orElseGet(() -> start.withScore(Double.POSITIVE_INFINITY)));
    }

    /** Draws as a {@link Model} has them. None if the fit's run fails. */
    public List<Fit> drawsAround(FitProblem whole, Fit fit, FitSettings settings) {
        return drawsAround(whole, fit, settings, Model.DRAWS, RIDGE_OF_DRAWS);
    }

    /** The same for any number, held back along what the data leave open by any share of the usual curvature. */
    public List<Fit> drawsAround(FitProblem whole, Fit fit, FitSettings settings, int count, double ridge) {
        SplittableRandom random = new SplittableRandom(0);
        List<Part> parts = Part.split(fit.narrowed(whole));
        List<List<Fit>> byPart = new ArrayList<>();
        for (Part part : parts) {
            Fit own = fit.withConstants(part.takeFrom(fit.constants())).unsmoothed(whole);
            List<Fit> draws = new ArrayList<>();
            roundOf(part.problem(), own, settings.holdingFlat(BeyondTheData.neverMoved(part.problem())))
                    .ifPresent(round -> {
                        double[] centre = round.unknowns().vectorWith(fit.weights());
                        draws.add(round.fitAt(centre, own));
                        for (double[] draw : round.minimiser().draws(count, ridge, random)) {
                            draws.add(round.fitAt(
                                    Vectors.of(centre.length, at -> centre[at] + Model.NUDGE * draw[at]), own));
                        }
                    });
            byPart.add(draws);
        }
        return IntStream.range(0, byPart.stream().mapToInt(List::size).min().orElseThrow())
                .mapToObj(draw -> fit.byParts(
                        parts, (part, any) -> byPart.get(parts.indexOf(part)).get(draw)))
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
            Unknowns unknowns = new Unknowns(placed, problem.regressors());
            List<Prior> ofStart = StartPrior.of(problem, placed, guide.expected(), start.substeps());
            Penalty penalty = new Penalty(problem, unknowns, start.precisions(), settings.flat(), ofStart);
            double persistence = settings.guidance() == Guidance.FREE ? persistenceOf(guide) : 1;
            // Before the first fit a rare event cannot be told from a wrong entry, and would never be learned.
            boolean trustsAll = start.failed() && problem.isLinear();
            Objective objective =
                    new Objective(problem, problem.simulator(start.substeps()), guide, penalty, persistence, trustsAll);
            double[] vector = unknowns.vectorWith(start.weights());
            return new Round(unknowns, objective, new LevenbergMarquardt(objective, vector, problem.isLinear()));
        });
    }

    /** One for all outputs: their own would give most weight to whichever happened to be fitted best, and keep it so. */
    private static double persistenceOf(FilteredRun run) {
        return Errors.geometricMean(IntStream.range(0, run.updates().length)
                .mapToDouble(output -> Errors.persistence(run.scoresOf(output))));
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
