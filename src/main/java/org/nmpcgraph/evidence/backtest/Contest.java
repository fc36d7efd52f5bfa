package org.nmpcgraph.evidence.backtest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.nmpcgraph.calibration.scoring.Advantage;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.model.statistics.Errors;

/** Scores the contenders' forecasts of one target. */
record Contest(Target target, Map<Contender, Forecasts> field) {
    private static final int LARGE_LEAD_PERCENT = 20;

    Backtest.Output result(int horizon, double inBand) {
        List<Backtest.Score> byHorizon = new ArrayList<>();
        int covered = 0;
        while (covered < horizon) {
            int doubled = Math.max(1, 2 * covered);
            // A short remainder has too few errors to stand alone.
            int furthest = 4L * horizon < 5L * doubled ? horizon : doubled;
            Backtest.Score score = score(covered + 1, furthest);
            covered = furthest;
            if (score.count() > 0) {
                byHorizon.add(score);
            }
        }
        Backtest.Score overall = score(1, horizon);
        return new Backtest.Output(
                target.parameter(), target.spread(), overall, byHorizon, inBand, conclusion(overall));
    }

    private Backtest.Score score(int nearest, int furthest) {
        Map<Contender, Double> errors = new EnumMap<>(Contender.class);
        field.forEach((contender, forecasts) ->
                errors.put(contender, target.spread() * Errors.rootMeanSquare(forecasts.errors(nearest, furthest))));
        return new Backtest.Score(nearest, furthest, of(Contender.GRAPH).errors(nearest, furthest).length, errors);
    }

    private String conclusion(Backtest.Score overall) {
        Contender rival = field.keySet().stream()
                .filter(contender -> contender != Contender.GRAPH)
                .min(Comparator.comparingDouble(overall::error))
                .orElseThrow();
        boolean ahead = overall.error(Contender.GRAPH) < overall.error(rival);
        Contender winner = ahead ? Contender.GRAPH : rival;
        Contender loser = ahead ? rival : Contender.GRAPH;
        long percent = (long) (100 * (1 - overall.error(winner) / overall.error(loser)));
        String doubt = percent < LARGE_LEAD_PERCENT
                ? ", but that is within noise."
                : ", though the lead is too uneven to rule out luck.";
        return Labels.capitalised(winner.phrase()) + " forecasts " + target.name() + " with " + percent
                + "% less error than " + (ahead ? "the best baseline, " : "") + loser.phrase()
                + (Advantage.isClear(errorsByRow(winner), errorsByRow(loser)) ? "." : doubt);
    }

    private double[] errorsByRow(Contender contender) {
        return Forecasts.errorsByRow(List.of(of(contender)));
    }

    private Forecasts of(Contender contender) {
        return Objects.requireNonNull(field.get(contender));
    }
}
