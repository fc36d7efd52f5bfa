package org.nmpcgraph.evidence.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.calibration.scoring.Advantage;
import org.nmpcgraph.calibration.scoring.Scorecard;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.model.statistics.Errors;

/** Scores the contenders' forecasts of one target. */
record Contest(History targets, int target, Map<Contender, Scorecard> field) {
    Backtest.Output result(Parameter parameter, int horizon, double inBand) {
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
                parameter, targets.spreadOf(target), overall, byHorizon, inBand, conclusion(overall));
    }

    private Backtest.Score score(int nearest, int furthest) {
        Map<Contender, Double> sizes = new EnumMap<>(Contender.class);
        int count = 0;
        for (Contender contender : field.keySet()) {
            double[] errors = Objects.requireNonNull(field.get(contender)).hindcasts().stream()
                    .flatMapToDouble(own -> Arrays.stream(own.errorsIn(targets, target))
                            .limit(furthest)
                            .skip(nearest - 1L))
                    .toArray();
            sizes.put(contender, targets.spreadOf(target) * Errors.rootMeanSquare(errors));
            count = Errors.count(errors);
        }
        return new Backtest.Score(nearest, furthest, count, sizes);
    }

    private double[] errorsByRow(Contender contender) {
        return Objects.requireNonNull(field.get(contender)).farErrors(target);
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
        String doubt = overall.error(winner) > Advantage.LARGE_LEAD * overall.error(loser)
                ? ", but that is within noise."
                : ", though the lead is too uneven to rule out luck.";
        return Labels.capitalised(winner.phrase()) + " forecasts "
                + Labels.inText(targets.outputs().get(target)) + " with " + percent
                + "% less error than " + (ahead ? "the best baseline, " : "") + loser.phrase()
                + (Advantage.isClear(errorsByRow(winner), errorsByRow(loser)) ? "." : doubt);
    }
}
