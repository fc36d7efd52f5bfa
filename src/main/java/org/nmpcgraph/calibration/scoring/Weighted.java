package org.nmpcgraph.calibration.scoring;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.structure.Scaling;

/** Candidates with the say that their forecasts have earned, the weightiest first. */
public record Weighted(List<Candidate> candidates, double[] weights) {
    /** A candidate's weight falls with this power of its error, or with half the number of rows that judge it. */
    private static final double POWER = 10;

    /** Own patterns could take any slow or seasonal cause for their own, so they have to earn their place. */
    private static final double ODDS_ON_PURE_GRAPH = 3;

    /** One with less weight beside the best would cost more time than it changes the forecast. */
    private static final double LEAST_WEIGHT = 0.1;

    /** Takes at least one. The best with a graph always stays, since it is the one that is shown. */
    public static Weighted of(List<Candidate> all) {
        Map<Specification, Double> errors = all.stream()
                .collect(Collectors.toMap(
                        Candidate::specification,
                        own -> own.logError()
                                - (own.specification().isFiltered() ? 0 : Math.log(ODDS_ON_PURE_GRAPH) / POWER)));
        ToDoubleFunction<Candidate> error = candidate -> Objects.requireNonNull(errors.get(candidate.specification()));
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
