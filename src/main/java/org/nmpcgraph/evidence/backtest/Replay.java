package org.nmpcgraph.evidence.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.Calibration;
import org.nmpcgraph.calibration.scoring.Fold;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Forecaster;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.Column;

/** Takes one graph through a plan: calibrates it for each round, and forecasts as {@code predict} would have. */
final class Replay {

    private final Plan plan;
    private final List<Target> targets;
    private final List<List<Forecasts.Run>> runs = new ArrayList<>();
    private final int[] measuredCounts;
    private final int[] inBandCounts;
    private final List<String> divergedFrom = new ArrayList<>();
    private boolean stoppedEarly;

    private Replay(Plan plan, List<Target> targets) {
        this.plan = plan;
        this.targets = targets;
        targets.forEach(target -> runs.add(new ArrayList<>()));
        measuredCounts = new int[targets.size()];
        inBandCounts = new int[targets.size()];
    }

    static Replay of(Graph graph, List<Target> targets, Plan plan, Recalibrations recalibrations) {
        Replay replay = new Replay(plan, targets);
        for (Plan.Round round : plan.rounds()) {
            Calibration calibration = recalibrations.on(graph, plan.seenIn(round));
            replay.stoppedEarly |= calibration.summary().stoppedEarly();
            for (Fold.Span span : round.spans()) {
                recalibrations.checkCancelled();
                replay.forecast(calibration.model(), span);
            }
        }
        return replay;
    }

    /** In the order of the targets. */
    List<Forecasts> forecasts() {
        return IntStream.range(0, targets.size())
                .mapToObj(index -> new Forecasts(targets.get(index), runs.get(index)))
                .toList();
    }

    /** The share of a target's measurements that lay within the 90% band. */
    double inBand(int target) {
        return (double) inBandCounts[target] / measuredCounts[target];
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (stoppedEarly) {
            warnings.add("Calibration was stopped early, so the graph may do better than is shown.");
        }
        if (!divergedFrom.isEmpty()) {
            warnings.add("The forecast diverged from " + Labels.list(divergedFrom) + ". That counts as a gross error.");
        }
        return warnings;
    }

    private void forecast(Model model, Fold.Span span) {
        int first = plan.startOf(span.origin());
        Optional<Forecast> forecast = unlessDiverged(Forecaster.from(model, plan.tableOf(span), span.origin() - first));
        if (forecast.isEmpty()) {
            divergedFrom.add(plan.labelOf(span.origin()));
        }
        for (int index = 0; index < targets.size(); index++) {
            Target target = targets.get(index);
            Track track = forecast.flatMap(made -> made.track(target.parameter().id()))
                    .orElseGet(() -> lost(target));
            runs.get(index)
                    .add(new Forecasts.Run(
                            span.origin(),
                            Arrays.copyOfRange(track.value(), span.origin() + 1 - first, span.end() - first)));
            for (int row = span.origin() + 1; row < span.end(); row++) {
                double measured = target.measured()[row];
                measuredCounts[index] += Double.isNaN(measured) ? 0 : 1;
                inBandCounts[index] +=
                        track.low()[row - first] <= measured && measured <= track.high()[row - first] ? 1 : 0;
            }
        }
    }

    private static Optional<Forecast> unlessDiverged(Forecaster forecaster) {
        try {
            return Optional.of(forecaster.forecast());
        } catch (InputException diverged) {
            return Optional.empty();
        }
    }

    private static Track lost(Target target) {
        double[] blank = Column.blank(target.measured().length);
        return new Track(target.parameter(), target.measured(), blank, blank, blank);
    }
}
