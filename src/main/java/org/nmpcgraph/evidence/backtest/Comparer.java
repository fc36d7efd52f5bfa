package org.nmpcgraph.evidence.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.problem.Stretch;
import org.nmpcgraph.calibration.problem.UsableRecords;
import org.nmpcgraph.calibration.scoring.Advantage;
import org.nmpcgraph.calibration.scoring.Fold;
import org.nmpcgraph.evidence.Hypothesis;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;

/** Ranks graphs by backtests on the same rows: the one way in for the window and the command line. */
public final class Comparer {
    private Comparer() {}

    private record Result(Hypothesis hypothesis, List<Forecasts> forecasts) {
        double error() {
            return forecasts.stream().mapToDouble(Forecasts::error).average().orElseThrow();
        }
    }

    /**
     * Takes as long as a backtest of each graph. All graphs are checked before the first is calibrated.
     *
     * @throws InputException naming the graph that is ill formed or does not suit the data, or if the graphs share no
     *     output
     * @throws CancellationException if the listener cancels or the thread is interrupted
     */
    public static Comparison run(
            List<Hypothesis> hypotheses, Table table, BacktestOptions options, CalibrationListener listener) {
        Records records = naming(
                hypotheses.get(0),
                () -> UsableRecords.of(hypotheses.get(0).graph(), table).records());
        List<List<Target>> targets = hypotheses.stream()
                .map(hypothesis -> naming(hypothesis, () -> Target.allOf(hypothesis.graph(), records)))
                .toList();
        List<Target> shared = shared(targets);
        Plan plan = Plan.of(records, shared, options);
        List<Column> scored = Target.scorable(shared, plan).stream()
                .map(Target::column)
                .distinct()
                .toList();
        Recalibrations recalibrations = new Recalibrations(
                options.calibration(),
                listener,
                hypotheses.size() * plan.rounds().size());
        List<String> warnings = new ArrayList<>(unevenness(targets, scored));
        List<Result> results = new ArrayList<>();
        for (int index = 0; index < hypotheses.size(); index++) {
            Hypothesis hypothesis = hypotheses.get(index);
            List<Target> all = targets.get(index);
            List<Target> own = scored.stream()
                    .map(column -> find(all, column).orElseThrow())
                    .toList();
            Replay replay = naming(hypothesis, () -> Replay.of(hypothesis.graph(), own, plan, recalibrations));
            replay.warnings().forEach(warning -> warnings.add(hypothesis.name() + ": " + warning));
            results.add(new Result(hypothesis, replay.forecasts()));
        }
        // Of several records, the first that is forecast is the one to draw.
        int record = plan.recordAt(plan.firstOrigin());
        Stretch rows = new Stretch(
                plan.startOf(plan.firstOrigin()),
                plan.spans().stream()
                        .filter(span -> plan.recordAt(span.origin()) == record)
                        .mapToInt(Fold.Span::end)
                        .max()
                        .orElseThrow());
        List<Column> shown = results.get(0).forecasts().stream()
                .map(forecasts -> forecasts.target().withUnit())
                .map(column -> column.withValues(Arrays.copyOfRange(column.values(), rows.from(), rows.to())))
                .toList();
        return new Comparison(
                records.tables().get(record).time().slice(0, rows.to() - rows.from()),
                shown,
                plan.firstOrigin() - rows.from(),
                ranked(results, plan, rows),
                warnings);
    }

    private static List<Comparison.Entry> ranked(List<Result> results, Plan plan, Stretch shown) {
        List<Result> sorted = results.stream()
                .sorted(Comparator.comparingDouble(Result::error))
                .toList();
        double[] bestErrors = Forecasts.errorsByRow(sorted.get(0).forecasts());
        List<Comparison.Entry> ranking = new ArrayList<>();
        for (Result result : sorted) {
            Comparison.Standing behind = Advantage.isClear(bestErrors, Forecasts.errorsByRow(result.forecasts()))
                    ? Comparison.Standing.WORSE
                    : Comparison.Standing.WITHIN_NOISE;
            ranking.add(new Comparison.Entry(
                    result.hypothesis(),
                    result.error(),
                    ranking.isEmpty() ? Comparison.Standing.BEST : behind,
                    result.forecasts().stream()
                            .map(forecasts -> Arrays.copyOfRange(forecasts.joined(plan), shown.from(), shown.to()))
                            .toList()));
        }
        return ranking;
    }

    /** Graphs may call a quantity by different names, so outputs are matched by their columns. */
    private static List<Target> shared(List<List<Target>> targets) {
        List<Target> shared = targets.get(0).stream()
                .filter(target -> targets.stream()
                        .allMatch(others -> find(others, target.column()).isPresent()))
                .toList();
        if (shared.isEmpty()) {
            throw new InputException("The graphs cannot be compared: there is no column that all of them forecast.");
        }
        return shared;
    }

    private static List<String> unevenness(List<List<Target>> targets, List<Column> scored) {
        List<String> left = targets.stream()
                .flatMap(List::stream)
                .map(Target::column)
                .filter(column -> !scored.contains(column))
                .map(column -> "“" + column.name() + "”")
                .distinct()
                .toList();
        return left.isEmpty()
                ? List.of()
                : List.of("Only what every graph forecasts is scored, which leaves out " + Labels.list(left)
                        + ". A graph that takes such a column as a driver knows its future, and has an advantage.");
    }

    private static Optional<Target> find(List<Target> targets, Column column) {
        return targets.stream().filter(target -> target.column().equals(column)).findFirst();
    }

    private static <T> T naming(Hypothesis hypothesis, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException fault) {
            throw new InputException(hypothesis.name() + ": " + fault.getMessage(), fault);
        }
    }
}
