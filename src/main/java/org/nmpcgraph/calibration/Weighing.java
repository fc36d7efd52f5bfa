package org.nmpcgraph.calibration;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.Candidate.Kind;

/**
 * The weight of each kind of fit, by how its members forecast.
 *
 * <p>A trial has seen less than the model and not what it forecasts; the model has seen all. Either alone misleads, the
 * first against bends and the second for them, so both count alike.
 */
final class Weighing {
    /** A kind's weight falls with this power of each of its three errors: unseen, seen, and from row to row. */
    private static final double POWER = 3;

    /** A kind with less weight would cost more time than it changes the forecast. */
    private static final double LEAST_WEIGHT = 0.03;

    private final FitProblem problem;
    private final Map<Kind, Double> weights = new EnumMap<>(Kind.class);

    /** Only the given kinds get any. */
    Weighing(FitProblem problem, List<Kind> kinds, List<Hindcasts> unseen, Hindcasts seen) {
        this.problem = problem;
        double[] scores = kinds.stream()
                .mapToDouble(kind -> Math.log(kind.priorWeight()) - POWER * logErrorsOf(kind, unseen, seen))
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

    private double logErrorsOf(Kind kind, List<Hindcasts> unseen, Hindcasts seen) {
        double surprise = unseen.stream()
                .mapToDouble(trial -> surpriseOf(kind, trial))
                .average()
                .orElse(0);
        return logErrorOf(kind, unseen) + logErrorOf(kind, List.of(seen)) + surprise;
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

    /** A filter that fails is no worse than one that is as wrong as can be. */
    private static double surpriseOf(Kind kind, Hindcasts trial) {
        double worst = Math.log(Hindcast.WORST_ERROR);
        return IntStream.range(0, trial.members().size())
                .filter(member -> trial.members().get(member).kind() == kind)
                .mapToDouble(
                        member -> Math.min(worst, trial.results().get(member).surprise()))
                .average()
                .orElse(worst);
    }
}
