package org.nmpcgraph.improvement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.calibration.scoring.Fold;
import org.nmpcgraph.calibration.scoring.Hindcast;
import org.nmpcgraph.calibration.scoring.NullModel;
import org.nmpcgraph.calibration.scoring.RollingOrigins;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.graph.Parameter;

/**
 * Keeps the forecasts that judge a graph from knowing the drivers that the user will not know. Safe for several
 * threads.
 */
final class UnknownFutures {
    private final UsableColumns columns;

    /** By column and span, what the column's own past foretells. */
    private final Map<String, Map<Fold.Span, double[]>> guesses = new HashMap<>();

    UnknownFutures(UsableColumns columns) {
        this.columns = columns;
    }

    /** Takes origins that differ from call to call only in their graph. */
    synchronized RollingOrigins hiddenIn(RollingOrigins origins) {
        List<Parameter> unknown = Scenario.driversOf(origins.history().graph()).stream()
                .filter(columns::isUnknown)
                .toList();
        List<Fold> folds = new ArrayList<>();
        for (Fold fold : origins.folds()) {
            List<Fold.Span> spans = new ArrayList<>();
            for (Fold.Span span : fold.spans()) {
                Map<String, double[]> guessed = new HashMap<>();
                for (Parameter driver : unknown) {
                    guessed.put(
                            driver.id(),
                            guesses.computeIfAbsent(driver.columnName(), any -> guessesOf(driver, origins))
                                    .get(span));
                }
                spans.add(new Fold.Span(span.origin(), span.end(), span.isLong(), guessed));
            }
            folds.add(new Fold(fold.unseen(), fold.patterns(), spans));
        }
        return new RollingOrigins(origins.history(), folds, origins.whole());
    }

    private static Map<Fold.Span, double[]> guessesOf(Parameter driver, RollingOrigins origins) {
        History early =
                origins.history().seriesOf(List.of(driver), origins.first().unseen());
        History all = origins.history().seriesOf(List.of(driver), List.of());
        NullModel model = NullModel.of(early, CalibrationListener.SILENT);
        return origins.folds().stream()
                .flatMap(fold -> model.forecast(all, fold.spans()).stream())
                .collect(Collectors.toMap(Hindcast::span, own -> own.values()[0], (one, other) -> other));
    }
}
