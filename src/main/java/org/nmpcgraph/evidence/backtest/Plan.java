package org.nmpcgraph.evidence.backtest;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.problem.FitProblem;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.calibration.scoring.Fold;
import org.nmpcgraph.calibration.scoring.RollingOrigins;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.rules.WellFormedness;
import org.nmpcgraph.model.simulation.Stretch;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.spelling.Counts;

/**
 * Which rows are forecast from where. Every contender follows the same plan. Rows count through all records.
 *
 * @param columns those that are scored
 * @param targets the same as series
 * @param rounds forecasts that share one calibration. Each record has one unseen stretch, which runs to its end.
 */
record Plan(Records records, List<Column> columns, History targets, List<Fold> rounds, int horizon) {
    /** A forecast costs far less than a calibration, and errors at short horizons need many origins. */
    private static final int ORIGINS_PER_ROUND = 6;

    /** By their columns, the outputs of a graph that have values which vary. */
    static Map<Column, Parameter> outputsOf(Graph graph, Records records) {
        WellFormedness.require(graph);
        Bindings bindings = Bindings.of(graph, records.stacked(graph));
        Map<Column, Parameter> outputs = new LinkedHashMap<>();
        for (Parameter output : graph.outputs()) {
            bindings.columnOf(output.id())
                    .filter(column -> Errors.varies(column.values()))
                    .ifPresent(column -> outputs.putIfAbsent(column, output));
        }
        List<String> faults = new ArrayList<>();
        bindings.mismatches().forEach(mismatch -> faults.add(mismatch.message()));
        if (outputs.isEmpty()) {
            faults.add("There is nothing to forecast: no measured parameter with an input has values that change.");
        }
        if (outputs.isEmpty() || bindings.mismatches().stream().anyMatch(Bindings.Mismatch::blocking)) {
            throw new InputException(String.join("\n", faults));
        }
        return outputs;
    }

    /**
     * Spreads the origins over each record's latest measured rows. It scores the outputs that are measured both up to
     * the first origin and in a row that is forecast.
     */
    static Plan of(Graph graph, Records records, Map<Column, Parameter> outputs, BacktestOptions options) {
        Function<List<Column>, History> series = columns -> History.ofSeries(
                columns.stream().map(outputs::get).toList(),
                columns.stream().map(Column::values).toList(),
                records.tables().stream().map(Table::time).toList(),
                graph.holidays());
        FitProblem all = series.apply(List.copyOf(outputs.keySet())).problem(false, false);
        List<List<Stretch>> heldBack = all.heldBack(options.calibrations());
        int count = heldBack.stream().mapToInt(List::size).max().orElse(0);
        if (all.measuredRows().length < RollingOrigins.FEWEST_ROWS || count == 0) {
            throw new InputException("There are too few measurements to hold some back: "
                    + Counts.of(all.measuredRows().length, "row") + ", where at least " + RollingOrigins.FEWEST_ROWS
                    + " are needed" + (records.areNamed() ? ", and 3 in one record." : "."));
        }
        int longest = heldBack.stream()
                .flatMap(List::stream)
                .mapToInt(own -> own.to() - 1 - all.originOf(own))
                .max()
                .orElseThrow();
        List<Fold> rounds = IntStream.range(0, count)
                .mapToObj(
                        round -> roundOf(round, all, heldBack, options.horizon().orElse(longest)))
                .toList();
        List<Fold.Span> spans =
                rounds.stream().flatMap(round -> round.spans().stream()).toList();
        int horizon = spans.stream()
                .mapToInt(span -> span.end() - 1 - span.origin())
                .max()
                .orElseThrow();
        List<Column> scored = outputs.keySet().stream()
                .filter(own ->
                        Errors.count(Stretch.blanked(own.values(), rounds.get(0).unseen())) > 0)
                .filter(own ->
                        spans.stream().anyMatch(span -> Errors.count(span.rows().of(own.values())) > 0))
                .toList();
        if (scored.isEmpty()) {
            throw new InputException(
                    "No forecast can be checked: no parameter is measured both before the first origin and within "
                            + Counts.of(horizon, "row") + " after an origin.");
        }
        return new Plan(records, scored, series.apply(scored), rounds, horizon);
    }

    /** Of several records, each round also leaves some out. */
    private static Fold roundOf(int round, FitProblem all, List<List<Stretch>> heldBack, int horizon) {
        List<Stretch> unseen = new ArrayList<>();
        List<Fold.Span> spans = new ArrayList<>();
        int origins = Math.max(1, ORIGINS_PER_ROUND / heldBack.size());
        for (Stretch record : all.timeline().records()) {
            List<Stretch> own = heldBack.get(unseen.size());
            int seenTo = record.to();
            if (round < own.size()) {
                int end = own.get(own.size() - 1).to();
                seenTo = all.originOf(own.get(round)) + 1;
                all.originsIn(own.get(round), origins)
                        .distinct()
                        .forEach(origin ->
                                spans.add(new Fold.Span(origin, (int) Math.min(end, origin + 1L + horizon), true)));
            }
            boolean isStranger =
                    heldBack.size() > 2 && (unseen.size() + 1 - round) % BacktestOptions.USUAL_CALIBRATIONS == 0;
            unseen.add(new Stretch(isStranger ? record.from() : seenTo, record.to()));
        }
        return new Fold(unseen, List.of(), spans);
    }

    List<Fold.Span> spans() {
        return rounds.stream().flatMap(round -> round.spans().stream()).toList();
    }

    /** The first row of a span's record. */
    int startOf(Fold.Span span) {
        return targets.timeline().startOfRecord(span.origin());
    }

    /** The rows of a span's record, up to the last that it forecasts. */
    Table tableOf(Fold.Span span) {
        return records.tables().get(targets.timeline().recordAt(span.origin())).slice(0, span.end() - startOf(span));
    }

    String originOf(Fold.Span span) {
        return tableOf(span).time().label(span.origin() - startOf(span));
    }

    /** All that a round is calibrated on. */
    Table seenIn(Fold round) {
        Map<String, Table> seen = new LinkedHashMap<>();
        Iterator<Stretch> unseen = round.unseen().iterator();
        records.byName().forEach((name, table) -> {
            Stretch own = unseen.next();
            if (own.to() - own.from() < table.rowCount()) {
                seen.put(name, table.slice(0, table.rowCount() - own.to() + own.from()));
            }
        });
        return new Records(records.column(), seen).table();
    }
}
