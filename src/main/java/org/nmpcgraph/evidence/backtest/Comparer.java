package org.nmpcgraph.evidence.backtest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.problem.UsableRecords;
import org.nmpcgraph.calibration.scoring.Advantage;
import org.nmpcgraph.calibration.scoring.Fold;
import org.nmpcgraph.calibration.scoring.Hindcast;
import org.nmpcgraph.calibration.scoring.Scorecard;
import org.nmpcgraph.evidence.Hypothesis;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.model.simulation.Stretch;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.spelling.Names;

/** Ranks graphs by backtests on the same rows: the one way in for the window and the command line. */
public final class Comparer {
    private Comparer() {}

    /**
     * Takes as long as a backtest of each graph. All graphs are checked before the first is calibrated.
     *
     * @throws InputException naming the graph that is ill formed or does not suit the data, or if the graphs share no
     *     output
     * @throws CancellationException if the listener cancels or the thread is interrupted
     */
    public static Comparison run(
            List<Hypothesis> hypotheses, Table table, BacktestOptions options, CalibrationListener listener) {
        Graph first = hypotheses.get(0).graph();
        Records records =
                naming(hypotheses.get(0), () -> UsableRecords.of(first, table).records());
        // Graphs may call a quantity by different names, so outputs are matched by their columns.
        List<Map<Column, Parameter>> outputs = hypotheses.stream()
                .map(own -> naming(own, () -> Plan.outputsOf(own.graph(), records)))
                .toList();
        Map<Column, Parameter> shared = new LinkedHashMap<>(outputs.get(0));
        outputs.forEach(own -> shared.keySet().retainAll(own.keySet()));
        if (shared.isEmpty()) {
            throw new InputException("The graphs cannot be compared: there is no column that all of them forecast.");
        }
        Plan plan = Plan.of(first, records, shared, options);
        List<String> warnings = new ArrayList<>();
        List<String> left = outputs.stream()
                .flatMap(own -> own.keySet().stream())
                .filter(column -> !plan.columns().contains(column))
                .map(column -> Names.quoted(column.name()))
                .distinct()
                .toList();
        if (!left.isEmpty()) {
            warnings.add("Only what every graph forecasts is scored, which leaves out " + Labels.list(left)
                    + ". A graph that takes such a column as a driver knows its future, and has an advantage.");
        }
        int count = hypotheses.size() * plan.rounds().size();
        Recalibrations recalibrations = new Recalibrations(options.calibration(), listener, count);
        List<Map.Entry<Hypothesis, Scorecard>> results = new ArrayList<>();
        for (Hypothesis hypothesis : hypotheses) {
            Replay replay = naming(hypothesis, () -> Replay.of(hypothesis.graph(), plan, recalibrations));
            replay.warnings().forEach(warning -> warnings.add(hypothesis.name() + ": " + warning));
            results.add(Map.entry(hypothesis, replay.card()));
        }
        results.sort(Comparator.comparingDouble(own -> own.getValue().error()));
        return ranked(results, plan, warnings);
    }

    /** Of several records, the first that is forecast is the one to draw. */
    private static Comparison ranked(List<Map.Entry<Hypothesis, Scorecard>> results, Plan plan, List<String> warnings) {
        Fold.Span first = plan.spans().get(0);
        int start = plan.startOf(first);
        Fold.Span last = plan.spans().stream()
                .filter(span -> plan.startOf(span) == start)
                .max(Comparator.comparingInt(Fold.Span::end))
                .orElseThrow();
        Stretch shown = new Stretch(start, last.end());
        List<Column> columns = new ArrayList<>();
        for (Column own : plan.columns()) {
            String unit = own.unit().isBlank()
                    ? plan.targets().outputs().get(columns.size()).unit()
                    : own.unit();
            columns.add(new Column(own.name(), unit, shown.of(own.values())));
        }
        List<Comparison.Entry> ranking = new ArrayList<>();
        for (Map.Entry<Hypothesis, Scorecard> result : results) {
            Scorecard card = result.getValue();
            boolean isWorse = Advantage.isClear(errorsByRow(results.get(0).getValue()), errorsByRow(card));
            Comparison.Standing behind = isWorse ? Comparison.Standing.WORSE : Comparison.Standing.WITHIN_NOISE;
            List<double[]> forecasts = card.outputs()
                    .mapToObj(own -> shown.of(joined(card, own, plan)))
                    .toList();
            ranking.add(new Comparison.Entry(
                    result.getKey(), card.error(), ranking.isEmpty() ? Comparison.Standing.BEST : behind, forecasts));
        }
        return new Comparison(plan.tableOf(last).time(), columns, first.origin() - start, ranking, warnings);
    }

    private static double[] errorsByRow(Scorecard card) {
        List<double[]> all = card.outputs().mapToObj(card::farErrors).toList();
        return Vectors.of(all.get(0).length, row -> Errors.rootMeanSquare(Vectors.across(all, row)));
    }

    /** A value a row: each round's first forecast, until the next round takes over. NaN where there is none. */
    private static double[] joined(Scorecard card, int target, Plan plan) {
        double[] joined = Column.blank(plan.targets().timeline().rows());
        for (Hindcast own : card.hindcasts()) {
            if (plan.rounds().stream().anyMatch(round -> round.spans().get(0).equals(own.span()))) {
                System.arraycopy(own.values()[target], 0, joined, own.origin() + 1, own.values()[target].length);
            }
        }
        return joined;
    }

    private static <T> T naming(Hypothesis hypothesis, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException fault) {
            throw new InputException(hypothesis.name() + ": " + fault.getMessage(), fault);
        }
    }
}
