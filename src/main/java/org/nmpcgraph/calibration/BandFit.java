package org.nmpcgraph.calibration;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.ErrorProfile;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.Uncertainty;

/** Makes an output's band from its forecast errors by horizon, and from how its noise grows with the level. */
final class BandFit {
    /** Errors that last are believed down to exp(-this / √episodes) spreads. */
    private static final double CREDIBLE_CLOSENESS = 6;

    /** Refits share most of their rows, so the members scatter less than the forecast is in doubt. */
    private static final double DISAGREEMENT_WEIGHT = 3;

    /**
     * The trials' errors count as at most this many times the model's. More shows a trial that had too little to go on,
     * and how much the model itself leaves open is told by its refits.
     */
    private static final double MOST_TRIAL_RATIO = 2;

    /** The share of its distance beyond all measured values by which a forecast is off. */
    private static final double NOVELTY = 0.08;

    /** A graph that has done no better than "no change" has not earned the changes that it forecasts. */
    private static final double MOST_CHANGE_IN_DOUBT = 0.85;

    private static final int LEVELS = 9;

    /** This share of the variance strikes at any level, as a drift of the system or its gauge does. */
    private static final double EVEN_SHARE = 0.03;

    private BandFit() {}

    /**
     * The trials knew less than the model does, and the model has seen what it forecasts, so its real errors lie between
     * theirs.
     *
     * @param unseen by the trials; none if there were none
     * @param seen from the same origins, by the model
     * @param varianceFactor of the model's noise at a standard score
     */
    static Uncertainty of(
            FitProblem problem,
            int output,
            List<Hindcast> unseen,
            List<Hindcast> seen,
            DoubleUnaryOperator varianceFactor) {
        ErrorGrowth growth = ErrorGrowth.of(problem, output, seen);
        if (!unseen.isEmpty()) {
            growth = growth.midwayTo(ErrorGrowth.of(problem, output, unseen), MOST_TRIAL_RATIO);
        }
        growth = growth.withFarErrorsTimes(forLastingErrors(problem, output, seen, growth.farError()));
        Scale scale = problem.scaleOf(output);
        double timeStep = problem.network().scaling().timeStep();
        DoubleSummaryStatistics levels =
                Arrays.stream(Errors.present(problem.measured()[output])).summaryStatistics();
        return new Uncertainty(
                Arrays.stream(growth.horizons()).map(steps -> steps * timeStep).toArray(),
                Arrays.stream(growth.errors())
                        .map(error -> error * scale.spread())
                        .toArray(),
                growth.power(),
                profileOf(levels, meanFactor(seen, output, levels, varianceFactor), varianceFactor, scale),
                DISAGREEMENT_WEIGHT,
                new Range(scale.toUser(levels.getMin()), scale.toUser(levels.getMax())),
                NOVELTY,
                changeInDoubt(problem, output, unseen.isEmpty() ? seen : unseen, seen));
    }

    /** In proportion to the share of a no-change forecast's squared error that the graph leaves. */
    private static double changeInDoubt(FitProblem problem, int output, List<Hindcast> unseen, List<Hindcast> seen) {
        double unchanged = Hindcast.errorOf(
                seen.stream().map(hindcast -> hindcast.unchangedIn(problem)).toList(), problem, output);
        double left = Hindcast.errorOf(unseen, problem, output)
                * Hindcast.errorOf(seen, problem, output)
                / (unchanged * unchanged);
        return MOST_CHANGE_IN_DOUBT * (left < 1 ? left : 1);
    }

    /**
     * At least 1. White errors are noise, which will be as it was. Errors that last show causes that the graph leaves out,
     * and if they are small and came in many short episodes, the slow changes of those causes are yet to show. They are
     * then raised halfway, in logarithms, to what is credible.
     */
    private static double forLastingErrors(FitProblem problem, int output, List<Hindcast> seen, double farError) {
        return seen.stream()
                .filter(Hindcast::isLong)
                .map(hindcast -> hindcast.errorsIn(problem, output))
                .filter(errors -> Errors.count(errors) > 0)
                .findFirst()
                .map(errors -> {
                    double persistence = Errors.persistence(errors);
                    double episodes = Errors.count(errors) / persistence;
                    double credible = Math.exp(-CREDIBLE_CLOSENESS / Math.sqrt(episodes));
                    double lastingShare = Math.max(0, 1 - Weighing.WHITE_PERSISTENCE / persistence);
                    return Math.pow(Math.max(1, credible / farError), lastingShare / 2);
                })
                .orElse(1.0);
    }

    /** At the levels at which the errors were measured. */
    private static double meanFactor(
            List<Hindcast> hindcasts, int output, DoubleSummaryStatistics levels, DoubleUnaryOperator varianceFactor) {
        return hindcasts.stream()
                .flatMapToDouble(hindcast -> Arrays.stream(Errors.present(hindcast.values()[output])))
                .map(new Range(levels.getMin(), levels.getMax())::clamp)
                .map(varianceFactor)
                .average()
                .orElse(1);
    }

    private static ErrorProfile profileOf(
            DoubleSummaryStatistics seen, double meanFactor, DoubleUnaryOperator varianceFactor, Scale scale) {
        double[] levels = IntStream.range(0, LEVELS)
                .mapToDouble(index -> seen.getMin() + (seen.getMax() - seen.getMin()) * index / (LEVELS - 1))
                .toArray();
        return new ErrorProfile(
                Arrays.stream(levels).map(scale::toUser).toArray(),
                Arrays.stream(levels)
                        .map(level -> Math.sqrt(
                                EVEN_SHARE + (1 - EVEN_SHARE) * varianceFactor.applyAsDouble(level) / meanFactor))
                        .toArray());
    }
}
