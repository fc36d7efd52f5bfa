package org.nmpcgraph.evidence.backtest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.calibration.scoring.Fold;
import org.nmpcgraph.calibration.scoring.Hindcast;
import org.nmpcgraph.calibration.scoring.NullModel;
import org.nmpcgraph.calibration.scoring.Scorecard;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.SeasonLength;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.model.simulation.Stretch;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.GapFill;

/** Takes the baselines through a plan. Like the graph, they know the drivers' future and only the outputs' past. */
record Baselines(Graph graph, Plan plan, CalibrationListener listener) {

    /** The null model, fitted anew in each round. */
    Scorecard withoutGraph() {
        History all = plan.targets();
        List<Hindcast> hindcasts = new ArrayList<>();
        for (Fold round : plan.rounds()) {
            listener.checkCancelled();
            NullModel model = NullModel.of(all.seriesOf(all.outputs(), round.unseen()), CalibrationListener.SILENT);
            hindcasts.addAll(model.forecast(all, round.spans()));
        }
        return new Scorecard(all, hindcasts);
    }

    /** Each target's last so many rows, over and over. Where its past is shorter, its last value. */
    Scorecard repeating(int rows) {
        return scored((round, span) -> Vectors.table(plan.columns().size(), target -> {
            double[] past = pastOf(target, span);
            int period = rows <= past.length ? rows : 1;
            return Vectors.of(span.end() - span.origin() - 1, ahead -> past[past.length - period + ahead % period]);
        }));
    }

    /** Of the seasons that the rows before the first origin cover, the one that serves a target best. */
    Optional<Scorecard> seasonal(int target) {
        Fold.Span first = plan.spans().get(0);
        return SeasonLength.allOf(plan.tableOf(first).time(), pastOf(target, first))
                .mapToObj(this::repeating)
                .min(Comparator.comparingDouble(card -> card.errorOf(target)));
    }

    /** Each record gets a model of its own in each round. */
    Scorecard linear() {
        Map<List<Integer>, Autoregression> models = new HashMap<>();
        return scored((round, span) -> {
            listener.checkCancelled();
            BoundData data = BoundData.of(graph, plan.tableOf(span));
            List<double[]> series = new ArrayList<>();
            plan.columns().forEach(any -> series.add(pastOf(series.size(), span)));
            Scenario.driversOf(graph).forEach(driver -> series.add(data.values(driver.id())));
            Autoregression model = models.computeIfAbsent(
                    List.of(round, plan.startOf(span)),
                    any -> Autoregression.fit(series, plan.columns().size()));
            return model.run(series, series.get(0).length, data.time().size());
        });
    }

    private Scorecard scored(BiFunction<Integer, Fold.Span, double[][]> forecast) {
        List<Hindcast> hindcasts = new ArrayList<>();
        for (int round = 0; round < plan.rounds().size(); round++) {
            for (Fold.Span span : plan.rounds().get(round).spans()) {
                hindcasts.add(new Hindcast(span, forecast.apply(round, span)));
            }
        }
        return new Scorecard(plan.targets(), hindcasts);
    }

    /** With straight lines through its gaps. A record that has not measured it yet stands at its mean. */
    private double[] pastOf(int target, Fold.Span span) {
        double[] all = plan.targets().measured(target);
        double[] past = new Stretch(plan.startOf(span), span.origin() + 1).of(all);
        Column known = new Column("", "", Errors.count(past) == 0 ? Vectors.map(past, any -> Errors.mean(all)) : past);
        return GapFill.of(known, plan.tableOf(span).time().slice(0, past.length), Between.LINEAR)
                .values();
    }
}
