package org.nmpcgraph.evidence.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nmpcgraph.calibration.Calibration;
import org.nmpcgraph.calibration.scoring.Fold;
import org.nmpcgraph.calibration.scoring.Hindcast;
import org.nmpcgraph.calibration.scoring.Scorecard;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Forecaster;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.model.simulation.Stretch;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;

/**
 * One graph's way through a plan: it is calibrated for each round, and forecasts as {@code predict} would have.
 *
 * @param inBand for each target, the share of its measurements that lay within the 90% band
 */
record Replay(Scorecard card, double[] inBand, List<String> warnings) {
    static Replay of(Graph graph, Plan plan, Recalibrations recalibrations) {
        Map<Column, Parameter> outputs = Plan.outputsOf(graph, plan.records());
        List<String> ids = Ids.of(plan.columns().stream().map(outputs::get).toList());
        List<Hindcast> hindcasts = new ArrayList<>();
        List<String> divergedFrom = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        double[] inside = new double[ids.size()];
        double[] counts = new double[ids.size()];
        for (Fold round : plan.rounds()) {
            Calibration calibration = recalibrations.on(graph, plan.seenIn(round));
            if (calibration.summary().stoppedEarly()) {
                warnings.add("Calibration was stopped early, so the graph may do better than is shown.");
            }
            for (Fold.Span span : round.spans()) {
                recalibrations.listener.checkCancelled();
                Table table = plan.tableOf(span);
                Stretch ahead = new Stretch(span.origin() + 1 - plan.startOf(span), table.rowCount());
                Forecaster forecaster = Forecaster.from(calibration.model(), table, ahead.from() - 1);
                double[][] values = Vectors.table(ids.size(), any -> Column.blank(ahead.to() - ahead.from()));
                hindcasts.add(new Hindcast(span, values));
                Arrays.setAll(
                        counts,
                        own -> counts[own]
                                + Errors.count(span.rows().of(plan.targets().measured(own))));
                try {
                    Forecast forecast = forecaster.forecast();
                    for (int target = 0; target < values.length; target++) {
                        Track track = forecast.track(ids.get(target)).orElseThrow();
                        values[target] = ahead.of(track.value());
                        inside[target] += Vectors.indices(ahead.to(), row -> holds(track, row)).length;
                    }
                } catch (InputException diverged) {
                    divergedFrom.add(plan.originOf(span));
                }
            }
        }
        if (!divergedFrom.isEmpty()) {
            warnings.add("The forecast diverged from " + Labels.list(divergedFrom) + ". That counts as a gross error.");
        }
        Arrays.setAll(inside, target -> inside[target] / counts[target]);
        return new Replay(new Scorecard(plan.targets(), hindcasts), inside, List.copyOf(warnings));
    }

    private static boolean holds(Track track, int row) {
        return track.low()[row] <= track.measured()[row] && track.measured()[row] <= track.high()[row];
    }
}
