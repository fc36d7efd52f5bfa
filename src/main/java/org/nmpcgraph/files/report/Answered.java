package org.nmpcgraph.files.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.decision.budget.Allocation;
import org.nmpcgraph.decision.budget.Allocator;
import org.nmpcgraph.decision.impact.EventStudy;
import org.nmpcgraph.decision.impact.Impact;
import org.nmpcgraph.decision.track.Outcome;
import org.nmpcgraph.decision.track.Tracking;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.question.Decisions;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.Table;

/**
 * A graph's saved event, budget and issued forecasts, answered for a report.
 *
 * @param tracked by the issued forecast's name
 * @param failures why any of them has no answer
 */
public record Answered(
        Optional<Impact> impact,
        Optional<Allocation> allocation,
        Map<String, List<Outcome>> tracked,
        List<String> failures) {
    public static final Answered NONE = new Answered(Optional.empty(), Optional.empty(), Map.of(), List.of());

    /** An event takes four calibrations, and an alarm one. */
    static Answered of(
            Decisions asked,
            Graph graph,
            Table table,
            Optional<RecordForecasts> planned,
            CalibrationOptions options,
            CalibrationListener listener) {
        List<String> failures = new ArrayList<>();
        Optional<Impact> impact = asked.event()
                .flatMap(event -> attempt(
                        "The event’s effect cannot be estimated.",
                        () -> EventStudy.run(graph, table, event, true, options, listener),
                        failures));
        Optional<Allocation> allocation = asked.budget()
                .flatMap(budget -> planned.flatMap(
                        plan -> attempt("The budget cannot be split.", () -> Allocator.split(budget, plan), failures)));
        Map<String, List<Outcome>> tracked = new LinkedHashMap<>();
        asked.issued()
                .forEach(issued -> attempt(
                                "“" + issued.name() + "” cannot be scored.",
                                () -> Tracking.of(issued, graph, table).explainedBy(graph, options, listener),
                                failures)
                        .ifPresent(outcomes -> tracked.put(issued.name(), outcomes)));
        return new Answered(impact, allocation, tracked, failures);
    }

    private static <T> Optional<T> attempt(String otherwise, Supplier<T> answer, List<String> failures) {
        try {
            return Optional.of(answer.get());
        } catch (InputException unsuitable) {
            failures.add(otherwise + " " + unsuitable.getMessage());
            return Optional.empty();
        }
    }
}
