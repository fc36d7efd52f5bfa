package org.nmpcgraph.evidence.backtest;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.problem.UsableRecords;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.model.Measurements;
import org.nmpcgraph.series.BoundData;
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
        List<Target> all = Target.allOf(graph, usable.records());
        Plan plan = Plan.of(usable.records(), all, options);
        List<Target> targets = Target.scorable(all, plan);
        Recalibrations recalibrations = new Recalibrations(
                options.calibration(), listener, plan.rounds().size());
        Replay replay = Replay.of(graph, targets, plan, recalibrations);
        Map<String, BoundData> data = plan.records()
                .each((name, own) ->
                        BoundData.of(graph, own.slice(0, Measurements.lastRow(graph, BoundData.of(graph, own)) + 1)));
        Baselines baselines = new Baselines(graph, List.copyOf(data.values()), targets, plan);
        List<Forecasts> linear = baselines.linear(recalibrations::checkCancelled);
        List<Backtest.Output> outputs = new ArrayList<>();
        for (int index = 0; index < targets.size(); index++) {
            Target target = targets.get(index);
            Map<Contender, Forecasts> field = new EnumMap<>(Contender.class);
            field.put(Contender.GRAPH, replay.forecasts().get(index));
            field.put(Contender.NO_GRAPH, baselines.withoutGraph(target, recalibrations::checkCancelled));
            field.put(Contender.LAST_VALUE, baselines.lastValue(target));
            baselines.seasonal(target).ifPresent(seasonal -> field.put(Contender.SEASONAL, seasonal));
            field.put(Contender.ARX, linear.get(index));
            outputs.add(new Contest(target, field).result(plan.horizon(), replay.inBand(index)));
        }
        List<String> warnings = new ArrayList<>(usable.notices());
        warnings.addAll(plan.records()
                .notices(plan.records()
                        .each((name, own) ->
                                Objects.requireNonNull(data.get(name)).notices())));
        warnings.addAll(replay.warnings());
        return new Backtest(
                plan.spans().stream().map(span -> plan.labelOf(span.origin())).toList(),
                plan.rounds().size(),
                plan.horizon(),
                outputs,
                warnings);
    }
}
