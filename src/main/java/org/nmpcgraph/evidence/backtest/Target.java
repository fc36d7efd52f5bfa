package org.nmpcgraph.evidence.backtest;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.rules.WellFormedness;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.spelling.Counts;

/**
 * An output on which forecasts are scored.
 *
 * @param spread the standard deviation of its measurements
 */
record Target(Parameter parameter, Column column, double spread) {
    /** The outputs of a graph that have values which vary. */
    static List<Target> allOf(Graph graph, Records records) {
        WellFormedness.require(graph);
        Bindings bindings = Bindings.of(graph, records.stacked(graph));
        List<Target> targets = graph.outputs().stream()
                .flatMap(output -> bindings.columnOf(output.id()).filter(Target::varies).stream()
                        .map(column -> new Target(
                                output, column, Scale.of(column.values()).spread())))
                .toList();
        if (targets.isEmpty() || bindings.mismatches().stream().anyMatch(Bindings.Mismatch::blocking)) {
            Stream<String> nothing = Stream.of(
                    "There is nothing to forecast: no measured parameter with an input has values that change.");
            throw new InputException(Stream.concat(
                            bindings.mismatches().stream().map(Bindings.Mismatch::message),
                            targets.isEmpty() ? nothing : Stream.empty())
                    .collect(Collectors.joining("\n")));
        }
        return targets;
    }

    /** Those that are measured both up to the first origin and in a row that is forecast. */
    static List<Target> scorable(List<Target> targets, Plan plan) {
        List<Target> scorable = targets.stream()
                .filter(target -> plan.rounds().get(0).seen().stream()
                                .anyMatch(seen -> target.isMeasuredIn(seen.from(), seen.to()))
                        && plan.spans().stream().anyMatch(span -> target.isMeasuredIn(span.origin() + 1, span.end())))
                .toList();
        if (scorable.isEmpty()) {
            throw new InputException("No forecast can be checked: no parameter is measured both before the first origin"
                    + " and within " + Counts.of(plan.horizon(), "row") + " after an origin.");
        }
        return scorable;
    }

    double[] measured() {
        return column.values();
    }

    /** The column, with the parameter's unit if it has none of its own. */
    Column withUnit() {
        return column.unit().isBlank() ? new Column(column.name(), parameter.unit(), measured()) : column;
    }

    String name() {
        return Labels.inText(parameter);
    }

    private boolean isMeasuredIn(int from, int to) {
        return Arrays.stream(measured(), from, to).anyMatch(Double::isFinite);
    }

    private static boolean varies(Column column) {
        DoubleSummaryStatistics values =
                Arrays.stream(column.values()).filter(Double::isFinite).summaryStatistics();
        return values.getMin() < values.getMax();
    }
}
