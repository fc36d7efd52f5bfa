package org.nmpcgraph.evidence.backtest;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Graph;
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
        List<Target> all = Target.allOf(graph, table);
        Plan plan = Plan.of(all, options);
        List<Target> targets = Target.scorable(all, plan);
        Recalibrations recalibrations = new Recalibrations(
                options.calibration(), listener, plan.rounds().size());
        Replay replay = Replay.of(graph, table, targets, plan, recalibrations);
        BoundData data = BoundData.of(graph, table.slice(0, plan.end()));
        Baselines baselines = new Baselines(graph, data, targets, plan);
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
        List<String> warnings = new ArrayList<>(data.notices());
        warnings.addAll(replay.warnings());
        return new Backtest(
                plan.origins().stream().map(table.time()::label).toList(),
                plan.rounds().size(),
                plan.horizon(),
                outputs,
                warnings);
    }
}
