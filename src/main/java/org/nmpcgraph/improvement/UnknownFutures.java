package org.nmpcgraph.improvement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.nmpcgraph.calibration.scoring.Fold;
import org.nmpcgraph.calibration.scoring.NullModel;
import org.nmpcgraph.calibration.scoring.RollingOrigins;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.series.TimeAxis;

/** Keeps the forecasts that judge a graph from knowing the drivers that the user will not know. Safe for several threads. */
final class UnknownFutures {
    private final UsableColumns columns;
    private final List<TimeAxis> records;

    /** By column, fold and span, what the column's own past foretells. */
    private final Map<String, List<List<double[]>>> guesses = new HashMap<>();

    UnknownFutures(UsableColumns columns, List<TimeAxis> records) {
        this.columns = columns;
        this.records = records;
    }

    /** Takes origins that differ from call to call only in their graph. */
    RollingOrigins hiddenIn(RollingOrigins origins) {
        Graph graph = origins.history().graph();
        Map<String, List<List<double[]>>> own = graph.parameters().stream()
                .filter(driver -> columns.isUnknown(driver)
                        && !graph.consumersOf(driver.id()).isEmpty())
                .collect(Collectors.toMap(Parameter::id, driver -> guessesOf(driver, origins)));
        List<Fold> folds = new ArrayList<>();
        for (Fold fold : origins.folds()) {
            List<Fold.Span> spans = new ArrayList<>();
            for (Fold.Span span : fold.spans()) {
                spans.add(new Fold.Span(
                        span.origin(),
                        span.end(),
                        span.isLong(),
                        own.entrySet().stream()
                                .collect(Collectors.toMap(
                                        Map.Entry::getKey,
                                        driver -> driver.getValue()
                                                .get(folds.size())
                                                .get(spans.size())))));
            }
            folds.add(new Fold(fold.unseen(), fold.patterns(), spans));
        }
        return new RollingOrigins(origins.history(), folds, origins.whole());
    }

    private synchronized List<List<double[]>> guessesOf(Parameter driver, RollingOrigins origins) {
        return guesses.computeIfAbsent(driver.columnName(), any -> {
            double[] values = origins.history().valuesOf(driver.id());
            double[] early = values.clone();
            origins.first().unseen().forEach(rows -> Arrays.fill(early, rows.from(), rows.to(), Double.NaN));
            NullModel model = NullModel.of(
                    driver, records, early, origins.history().graph().holidays(), () -> {});
            return origins.folds().stream()
                    .map(fold -> model.forecast(values, fold.spans()))
                    .toList();
        });
    }
}
