package org.nmpcgraph.evidence.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.scoring.Fold;
import org.nmpcgraph.calibration.scoring.NullModel;
import org.nmpcgraph.evidence.baseline.LinearModel;
import org.nmpcgraph.evidence.baseline.Samples;
import org.nmpcgraph.evidence.baseline.Season;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.Clock;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;

/** Takes the baselines through a plan. Like the graph, they know the drivers' future and only the outputs' past. */
final class Baselines {
    private final Graph graph;
    private final Plan plan;
    private final List<Target> targets;
    private final List<BoundData> records;
    private final Clock clock;
    private final double[] times;

    Baselines(Graph graph, List<BoundData> records, List<Target> targets, Plan plan) {
        this.graph = graph;
        this.plan = plan;
        this.targets = targets;
        this.records = records;
        clock = plan.records().clock();
        times = plan.records().tables().stream()
                .flatMapToDouble(own -> Arrays.stream(own.time().on(clock)))
                .toArray();
    }

    /** The null model, fitted anew in each round. */
    Forecasts withoutGraph(Target target, Runnable checkpoint) {
        List<TimeAxis> axes = plan.records().tables().stream().map(Table::time).toList();
        List<Forecasts.Run> runs = new ArrayList<>();
        for (Plan.Round round : plan.rounds()) {
            double[] known = Column.blank(times.length);
            round.seen()
                    .forEach(seen -> System.arraycopy(
                            target.measured(), seen.from(), known, seen.from(), seen.to() - seen.from()));
            List<double[]> values = NullModel.of(target.parameter(), axes, known, graph.holidays(), checkpoint)
                    .forecast(target.measured(), round.spans());
            IntStream.range(0, values.size())
                    .forEach(span ->
                            runs.add(new Forecasts.Run(round.spans().get(span).origin(), values.get(span))));
        }
        return new Forecasts(target, runs);
    }

    Forecasts lastValue(Target target) {
        return naive(target, (past, when) -> past.last());
    }

    /** Nothing if the rows before the first origin show no season. */
    Optional<Forecasts> seasonal(Target target) {
        return Season.of(past(target, plan.firstOrigin()), clock).map(season -> naive(target, season::lastValue));
    }

    /** In the order of the targets, which the model forecasts together. Each record gets one of its own. */
    List<Forecasts> linear(Runnable checkpoint) {
        Map<Integer, double[][]> valuesByOrigin = new LinkedHashMap<>();
        for (Plan.Round round : plan.rounds()) {
            Map<Integer, LinearModel> models = new HashMap<>();
            for (Fold.Span span : round.spans()) {
                checkpoint.run();
                List<Samples> drivers = driversOf(plan.recordAt(span.origin()));
                LinearModel model = models.computeIfAbsent(
                        plan.recordAt(span.origin()), any -> LinearModel.fit(pasts(span.origin()), drivers));
                valuesByOrigin.put(
                        span.origin(),
                        model.forecast(pasts(span.origin()), drivers, times[span.origin()], timesOf(span)));
            }
        }
        return IntStream.range(0, targets.size())
                .mapToObj(index -> new Forecasts(
                        targets.get(index),
                        valuesByOrigin.entrySet().stream()
                                .map(run -> new Forecasts.Run(run.getKey(), run.getValue()[index]))
                                .toList()))
                .toList();
    }

    private List<Samples> driversOf(int record) {
        BoundData data = records.get(record);
        return Scenario.driversOf(graph).stream()
                .flatMap(driver ->
                        Samples.of(
                                data.time().on(clock),
                                data.values(driver.id()),
                                0,
                                data.time().size())
                                .stream())
                .toList();
    }

    private Forecasts naive(Target target, ToDoubleBiFunction<Samples, Double> guess) {
        List<Forecasts.Run> runs = new ArrayList<>();
        for (Fold.Span span : plan.spans()) {
            Samples past = past(target, span.origin());
            runs.add(new Forecasts.Run(
                    span.origin(),
                    Arrays.stream(timesOf(span))
                            .map(when -> guess.applyAsDouble(past, when))
                            .toArray()));
        }
        return new Forecasts(target, runs);
    }

    private double[] timesOf(Fold.Span span) {
        return Arrays.copyOfRange(times, span.origin() + 1, span.end());
    }

    private List<Samples> pasts(int origin) {
        return targets.stream().map(target -> past(target, origin)).toList();
    }

    /** A record that has not measured it yet stands at its mean. */
    private Samples past(Target target, int origin) {
        return Samples.of(times, target.measured(), plan.startOf(origin), origin + 1)
                .or(() -> Samples.of(new double[] {times[origin]}, new double[] {Errors.mean(target.measured())}, 0, 1))
                .orElseThrow();
    }
}
