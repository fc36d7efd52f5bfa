package org.nmpcgraph.calibration.scoring;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.structure.Scaling;

/** Candidates with the say that their forecasts have earned, the weightiest first. */
public record Weighted(List<Candidate> candidates, double[] weights) {
    /** A candidate's weight falls with this power of its error, or with half the number of rows that judge it. */
    private static final double POWER = 5;

    /** Own patterns could take any slow or seasonal cause for their own, so they have to earn their place. */
    private static final double ODDS_ON_PURE_GRAPH = 3;

    /** So has a logarithm, where it could stand in for a bend in the effect of a cause. */
    private static final double ODDS_ON_PLAIN_SCALE = 1.5;

    /** One with less weight beside the best would cost more time than it changes the forecast. */
    private static final double LEAST_WEIGHT = 0.1;

    /** Takes at least one. The best with a graph always stays, since it is the one that is shown. */
    public static Weighted of(List<Candidate> all) {
        boolean hasCauses = all.stream()
                .anyMatch(own -> own.specification().withGraph()
                        || !own.problem().regressors().isEmpty());
        ToDoubleFunction<Candidate> error = own -> own.logError()
                + Math.log((own.specification().isFiltered() ? ODDS_ON_PURE_GRAPH : 1)
                                * (own.specification().inPercent() && hasCauses ? ODDS_ON_PLAIN_SCALE : 1))
                        / POWER;
        double power = Math.min(POWER, Errors.count(all.get(0).card().farErrorsByRow(0)) / 2.0);
        List<Candidate> ranked =
                all.stream().sorted(Comparator.comparingDouble(error)).toList();
        ToDoubleFunction<Candidate> weight = candidate ->
                Scaling.rounded(Math.exp(power * (error.applyAsDouble(ranked.get(0)) - error.applyAsDouble(candidate))))
                        + 1e-6;
        Optional<Specification> shown = ranked.stream()
                .map(Candidate::specification)
                .filter(Specification::withGraph)
                .findFirst();
        List<Candidate> kept = ranked.stream()
                .filter(candidate -> weight.applyAsDouble(candidate) >= LEAST_WEIGHT
                        || shown.equals(Optional.of(candidate.specification())))
                .toList();
        return new Weighted(kept, kept.stream().mapToDouble(weight).toArray());
    }

    public Scorecard card() {
        return Scorecard.pooled(candidates.stream().map(Candidate::card).toList(), weights);
    }
}
