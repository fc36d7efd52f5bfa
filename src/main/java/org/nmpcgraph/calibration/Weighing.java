package org.nmpcgraph.calibration;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.Candidate.Kind;
import org.nmpcgraph.model.Errors;

/**
 * The weight of each kind of fit, by how its members forecast.
 *
 * <p>A trial has seen less than the model and not what it forecasts; the model has seen all. Either alone misleads, the
 * first against bends and the second for them, so both count. But bends are trusted only as far as the record comes
 * back to the same levels: in one long sweep, a bend may stand in for any drift.
 */
final class Weighing {
    /** A kind's weight falls with this power of each of its two errors: unseen and seen. */
    private static final double POWER = 3;

    /** Errors that are like white noise settle the matter more firmly: the power is at least this for each. */
    private static final double POWER_PER_WHITE_ERROR = 0.3;

    /** Bends are fully trusted once each output's course is worth so many independent values. */
    private static final double RETURNS_FOR_BENDS = 12;

    private static final int ROWS_TO_TELL_WHITE = 50;

    /** White errors may seem to persist for so many rows by chance. */
    static final double WHITE_PERSISTENCE = 1.3;

    /** A kind with less weight would cost more time than it changes the forecast. */
    private static final double LEAST_WEIGHT = 0.03;

    /**
     * The bent free fits keep this much, however little they have earned. It costs no accuracy, and where they part from
     * the others the forecast is less sure than its past errors say, which the band then shows.
     */
    private static final double LEAST_WEIGHT_OF_BENDS = 0.15;

    private final FitProblem problem;
    private final Map<Kind, Double> weights = new EnumMap<>(Kind.class);

    /** Only the given kinds get any. The free errors are those of the best bent fit, for each output and row. */
    Weighing(FitProblem problem, List<Kind> kinds, List<Hindcasts> unseen, Hindcasts seen, double[][] freeErrors) {
        this.problem = problem;
        double power = Math.max(POWER, POWER_PER_WHITE_ERROR * whiteErrors(kinds.get(0), unseen));
        double trust = IntStream.range(0, freeErrors.length)
                .mapToDouble(output -> trustInBends(problem.measured()[output], freeErrors[output]))
                .min()
                .orElseThrow();

        double[] scores = kinds.stream()
                .mapToDouble(kind -> Math.log(kind.priorWeight() * (kind.isStraight() ? 1 : trust))
                        - power * (logErrorOf(kind, unseen) + logErrorOf(kind, List.of(seen))))
                .toArray();
        double best = Arrays.stream(scores).max().orElseThrow();
        double[] shares =
                Arrays.stream(scores).map(score -> Math.exp(score - best)).toArray();
        double total = Arrays.stream(shares).sum();
        for (int index = 0; index < shares.length; index++) {
            if (shares[index] >= LEAST_WEIGHT * total) {
                weights.put(kinds.get(index), shares[index] / total);
            }
        }
        if (kinds.contains(Kind.BENT_FREE)) {
            double others =
                    weights.values().stream().mapToDouble(Double::doubleValue).sum() - weightOf(Kind.BENT_FREE);
            weights.merge(Kind.BENT_FREE, others * LEAST_WEIGHT_OF_BENDS / (1 - LEAST_WEIGHT_OF_BENDS), Math::max);
        }
    }

    /** From 0 to 1. Where the errors are white noise, there is no drift for a bend to stand in for. */
    private static double trustInBends(double[] measured, double[] errors) {
        boolean isWhite = Errors.count(errors) >= ROWS_TO_TELL_WHITE && Errors.persistence(errors) < WHITE_PERSISTENCE;
        return isWhite ? 1 : Math.pow(Math.min(1, Errors.returns(measured) / RETURNS_FOR_BENDS), 3);
    }

    /** Shares each kind's weight evenly among its members. */
    double[] weightsOf(List<Candidate> members) {
        return sharedOut(weights, members);
    }

    double weightOf(Kind kind) {
        return weights.getOrDefault(kind, 0.0);
    }

    private static double[] sharedOut(Map<Kind, Double> byKind, List<Candidate> members) {
        return members.stream()
                .mapToDouble(member -> byKind.getOrDefault(member.kind(), 0.0)
                        / members.stream()
                                .filter(other -> other.kind() == member.kind())
                                .count())
                .toArray();
    }

    /** How many errors the first trial's longest forecast is worth, counted harshly since persistence hides from view. */
    private double whiteErrors(Kind kind, List<Hindcasts> unseen) {
        return unseen.stream()
                .flatMap(trial -> trial.pooled(sharedOut(Map.of(kind, 1.0), trial.members())).stream())
                .limit(1)
                .flatMap(hindcast -> IntStream.range(0, problem.outputs().size())
                        .mapToObj(output -> hindcast.errorsIn(problem, output)))
                .filter(errors -> Errors.count(errors) > 0)
                .mapToDouble(errors -> Errors.count(errors) / Math.pow(Errors.persistence(errors), 2))
                .min()
                .orElse(0);
    }

    private double logErrorOf(Kind kind, List<Hindcasts> all) {
        List<Hindcast> own = all.stream()
                .flatMap(some -> some.pooled(sharedOut(Map.of(kind, 1.0), some.members())).stream())
                .toList();
        return IntStream.range(0, problem.outputs().size())
                .mapToDouble(output -> Hindcast.errorOf(own, problem, output))
                .filter(error -> error > 0)
                .map(Math::log)
                .average()
                .orElse(0);
    }
}
