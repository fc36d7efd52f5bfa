package org.nmpcgraph.ui.decisions;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.question.IssuedForecast;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.picture.chart.AnswerWords;
import org.nmpcgraph.series.spelling.Counts;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.document.Workspace;

/** Keeps the forecast in view with the graph, to be set against what happens. */
public record Issuing(Workspace workspace, ObservableValue<Optional<RecordForecasts>> forecasts) {
    /** In all issued forecasts, so that the graph file stays well within what can be opened. */
    private static final int MOST_ROWS = 100_000;

    public Action action() {
        return new Action("Issue this forecast", this::issue)
                .withIcon(Feather.SEND)
                .unless(forecasts.map(shown -> shown.isEmpty() ? "There is no forecast yet." : ""));
    }

    private void issue() {
        RecordForecasts all = forecasts.getValue().orElseThrow();
        Forecast first = all.first().forecast();
        String title =
                Labels.capitalised(all.first().name()) + " from " + AnswerWords.timeOf(first.time(), first.origin());
        List<IssuedForecast> earlier = workspace.decisions().issued();
        IssuedForecast issued = IssuedForecast.of(
                Stream.concat(
                                Stream.of(title),
                                IntStream.iterate(2, count -> count + 1).mapToObj(count -> title + " (" + count + ")"))
                        .filter(name ->
                                earlier.stream().noneMatch(own -> own.name().equals(name)))
                        .findFirst()
                        .orElseThrow(),
                all);
        String refusal = refusalOf(issued, earlier);
        if (refusal.isEmpty()) {
            workspace.decide("Issue forecast", decisions -> decisions.issuing(issued));
        }
        workspace
                .messageProperty()
                .set(refusal.isEmpty() ? "Issued “" + issued.name() + "”. The Decisions tab follows it." : refusal);
    }

    private static String refusalOf(IssuedForecast issued, List<IssuedForecast> earlier) {
        if (issued.rowCount() == 0) {
            return "No row follows the origin, so there is nothing to issue.";
        }
        if (earlier.stream().anyMatch(own -> own.series().equals(issued.series()))) {
            return "This forecast is issued already.";
        }
        return issued.rowCount()
                                + earlier.stream()
                                        .mapToInt(IssuedForecast::rowCount)
                                        .sum()
                        > MOST_ROWS
                ? "Not issued: a graph keeps at most " + Counts.of(MOST_ROWS, "forecast row")
                        + ". Withdraw an earlier one, or forecast less far."
                : "";
    }
}
