package org.nmpcgraph.evidence.backtest;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.problem.UsableRecords;
import org.nmpcgraph.calibration.scoring.Scorecard;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.Measurements;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;

/** Backtests a graph: the one way in for the window and the command line. */
public final class Backtester {
    private Backtester() {}

    /**
     * Takes about as long as {@link BacktestOptions#calibrations()} calibrations.
     *
     * @throws InputException if the graph is ill formed or the data do not suit it
     * @throws CancellationException if the listener cancels or the thread is interrupted
     */
    public static Backtest run(Graph graph, Table table, BacktestOptions options, CalibrationListener listener) {
        UsableRecords usable = UsableRecords.of(graph, table);
        Records records = usable.records();
        Map<Column, Parameter> all = Plan.outputsOf(graph, records);
        Plan plan = Plan.of(graph, records, all, options);
        Replay replay = Replay.of(
                graph,
                plan,
                new Recalibrations(
                        options.calibration(), listener, plan.rounds().size()));
        Baselines baselines = new Baselines(graph, plan, listener);
        Map<Contender, Scorecard> common = Map.of(
                Contender.GRAPH,
                replay.card(),
                Contender.NO_GRAPH,
                baselines.withoutGraph(),
                Contender.LAST_VALUE,
                baselines.repeating(1),
                Contender.ARX,
                baselines.linear());
        List<Backtest.Output> outputs = new ArrayList<>();
        for (Column column : plan.columns()) {
            int target = outputs.size();
            Map<Contender, Scorecard> field = new EnumMap<>(common);
            baselines.seasonal(target).ifPresent(card -> field.put(Contender.SEASONAL, card));
            Contest contest = new Contest(plan.targets(), target, field);
            outputs.add(
                    contest.result(Objects.requireNonNull(all.get(column)), plan.horizon(), replay.inBand()[target]));
        }
        List<String> warnings = new ArrayList<>(usable.notices());
        warnings.addAll(records.notices(records.each((name, own) -> {
            int measured = Measurements.lastRow(graph, BoundData.of(graph, own)) + 1;
            return BoundData.of(graph, own.slice(0, measured)).notices();
        })));
        warnings.addAll(replay.warnings());
        List<String> origins = plan.spans().stream().map(plan::originOf).toList();
        return new Backtest(origins, plan.rounds().size(), plan.horizon(), outputs, warnings);
    }
}
