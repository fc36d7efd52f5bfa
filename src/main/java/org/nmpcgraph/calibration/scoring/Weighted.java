package org.nmpcgraph.calibration.scoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.calibration.fitting.Fitter;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Thresholds;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.model.structure.Scaling;

/** Candidates with the say that their forecasts have earned, the weightiest first. */
public record Weighted(List<Candidate> candidates, double[] weights) {
    /** A candidate's weight falls with this power of its error, or with half the number of rows that judge it. */
    private static final double POWER = 5;

    /** Own patterns could take any slow or seasonal cause for their own, so they have to earn their place. */
    private static final double ODDS_ON_PURE_GRAPH = 3;

    /** So has a logarithm, where it could stand in for a bend in the effect of a cause. */
    private static final double ODDS_ON_PLAIN_SCALE = 1.5;

    /**
     * Takes at least one. Those with a notable weight stay, and the best with a graph, since it is the one that is
     * shown.
     */
    public static Weighted of(List<Candidate> all) {
        boolean hasCauses = all.stream()
                .anyMatch(own -> own.withGraph() || !own.problem().regressors().isEmpty());
        ToDoubleFunction<Candidate> error = own -> own.logError()
                + Math.log((own.specification().isFiltered() ? ODDS_ON_PURE_GRAPH : 1)
                                * (own.specification().inPercent() && hasCauses ? ODDS_ON_PLAIN_SCALE : 1))
                        / POWER;
        double power = Math.min(POWER, Errors.count(all.get(0).card().farErrorsByRow(0)) / 2.0);
        List<Candidate> ranked =
                all.stream().sorted(Comparator.comparingDouble(error)).toList();
        double least = error.applyAsDouble(ranked.get(0));
        ToDoubleFunction<Candidate> weight =
                own -> Scaling.rounded(Math.exp(power * (least - error.applyAsDouble(own)))) + 1e-6;
        List<Candidate> kept = new ArrayList<>();
        for (Candidate own : ranked) {
            boolean isShown = own.withGraph() && kept.stream().noneMatch(Candidate::withGraph);
            if (isShown || weight.applyAsDouble(own) >= Thresholds.NOTABLE) {
                kept.add(own);
            }
        }
        return new Weighted(kept, Vectors.of(kept, weight));
    }

    public Scorecard card() {
        return Scorecard.pooled(candidates.stream().map(Candidate::card).toList(), weights);
    }

    public Candidate best() {
        return candidates.get(0);
    }

    /** With each taken on to all rows. */
    public Weighted finished(RollingOrigins origins, Workers workers) {
        return new Weighted(
                workers.map(candidates, own -> own.finished(origins, new Fitter(workers::checkpoint))), weights);
    }
}
