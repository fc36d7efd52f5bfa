package org.nmpcgraph.evidence.backtest;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.Clock;
import org.nmpcgraph.series.TimeAxis;

/** Takes the baselines through a plan. Like the graph, they know the drivers' future and only the outputs' past. */
final class Baselines {
    private final Plan plan;
    private final List<Target> targets;
    private final TimeAxis time;
    private final Clock clock;
    private final double[] times;
    private final List<Samples> drivers;

    Baselines(Graph graph, BoundData data, List<Target> targets, Plan plan) {
        this.plan = plan;
        this.targets = targets;
        time = data.time();
        clock = time.clock();
        times = data.time().on(clock);
        drivers = graph.parameters().stream()
                .filter(parameter -> parameter.isDriver()
                        && !graph.consumersOf(parameter.id()).isEmpty())
                .flatMap(driver -> Samples.of(times, data.values(driver.id()), 0, plan.end()).stream())
                .toList();
    }

    /** The null model, fitted anew in each round. */
    Forecasts withoutGraph(Target target, Runnable checkpoint) {
        double[] measured = Arrays.copyOf(target.measured(), plan.end());
        List<Forecasts.Run> runs = new ArrayList<>();
        for (Plan.Round round : plan.rounds()) {
            double[] known = measured.clone();
            Arrays.fill(known, round.lastSeenRow() + 1, known.length, Double.NaN);
            List<Fold.Span> spans = round.origins().stream()
                    .map(origin -> new Fold.Span(origin, plan.endFrom(origin), true))
                    .toList();
            List<double[]> values =
                    NullModel.of(target.parameter(), time, known, checkpoint).forecast(measured, spans);
            IntStream.range(0, spans.size())
                    .forEach(span -> runs.add(new Forecasts.Run(spans.get(span).origin(), values.get(span))));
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

    /** In the order of the targets, which the model forecasts together. */
    List<Forecasts> linear(Runnable checkpoint) {
        Map<Integer, double[][]> valuesByOrigin = new LinkedHashMap<>();
        for (Plan.Round round : plan.rounds()) {
            checkpoint.run();
            LinearModel model = LinearModel.fit(pasts(round.lastSeenRow()), drivers);
            for (int origin : round.origins()) {
                valuesByOrigin.put(origin, model.forecast(pasts(origin), drivers, times[origin], timesAfter(origin)));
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

    private Forecasts naive(Target target, ToDoubleBiFunction<Samples, Double> guess) {
        List<Forecasts.Run> runs = new ArrayList<>();
        for (int origin : plan.origins()) {
            Samples past = past(target, origin);
            runs.add(new Forecasts.Run(
                    origin,
                    Arrays.stream(timesAfter(origin))
                            .map(when -> guess.applyAsDouble(past, when))
                            .toArray()));
        }
        return new Forecasts(target, runs);
    }

    private double[] timesAfter(int origin) {
        return Arrays.copyOfRange(times, origin + 1, plan.endFrom(origin));
    }

    private List<Samples> pasts(int origin) {
        return targets.stream().map(target -> past(target, origin)).toList();
    }

    private Samples past(Target target, int origin) {
        return Samples.of(times, target.measured(), 0, origin + 1).orElseThrow();
    }
}
