package org.nmpcgraph.ui.suggestions;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Reach;
import org.nmpcgraph.picture.chart.ForecastChart;
import org.nmpcgraph.picture.chart.Outlook;
import org.nmpcgraph.ui.common.ChartPane;
import org.nmpcgraph.ui.common.EmptyState;
import org.nmpcgraph.ui.document.Panel;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.suggestions.SuggestionPreview.Foreseen;
import org.nmpcgraph.ui.suggestions.SuggestionPreview.Glimpse;
import org.nmpcgraph.ui.suggestions.SuggestionPreview.Pending;
import org.nmpcgraph.ui.suggestions.SuggestionPreview.Unforeseeable;

/** The present forecast, or that of the suggestion that is pointed at over it. */
final class PreviewChart extends StackPane {

    private final Workspace workspace;
    private final ObservableValue<Optional<ScenarioForecast>> present;
    private final ObservableValue<Glimpse> glimpse;
    private final ObservableValue<Boolean> calibrating;
    private final ChartPane picture;
    private final Label sign = new Label();

    PreviewChart(
            Workspace workspace,
            ObservableValue<Optional<ScenarioForecast>> present,
            ObservableValue<Glimpse> glimpse,
            ObservableValue<Boolean> calibrating) {
        this.workspace = workspace;
        this.present = present;
        this.glimpse = glimpse;
        this.calibrating = calibrating;
        picture = new ChartPane(workspace.themeProperty(), "suggestion-chart");
        sign.getStyleClass().add("sign");
        sign.visibleProperty().bind(sign.textProperty().isNotEmpty());
        sign.setMouseTransparent(true);
        setMinWidth(0);
        getChildren().addAll(picture, sign);
        Stream.of(present, glimpse, workspace.panelProperty(), workspace.selectionProperty())
                .forEach(property -> property.addListener((observable, before, after) -> draw()));
        Stream.of(calibrating, workspace.freshnessProperty())
                .forEach(property -> property.addListener((observable, before, after) -> sign.setText(remark())));
        draw();
    }

    ObservableValue<Optional<ChartPane>> chartProperty() {
        return picture.filledProperty();
    }

    /** Only in front, since the present forecast changes with every move of a slider on another tab. */
    private void draw() {
        if (workspace.panelProperty().get() != Panel.SUGGESTIONS) {
            return;
        }
        sign.setText(remark());
        Optional<Forecast> now = present.getValue().map(ScenarioForecast::forecast);
        if (glimpse.getValue() instanceof Foreseen foreseen) {
            show(compared(foreseen, now));
        } else if (glimpse.getValue() instanceof Unforeseeable failure) {
            picture.showInstead(new EmptyState(Feather.ALERT_CIRCLE, "This has no forecast", failure.reason()));
        } else if (now.isPresent()) {
            show(new Outlook(now.get(), trackOf(now.get(), Set.of())));
        } else {
            picture.showInstead(
                    remark().isEmpty()
                            ? new EmptyState(Feather.TRENDING_UP, "No forecast yet", "It follows the calibration.")
                            : new Region());
        }
    }

    private String remark() {
        if (glimpse.getValue() == Pending.COMPUTING) {
            return "Working out this suggestion’s forecast…";
        }
        if (glimpse.getValue() != Pending.NOTHING_POINTED_AT) {
            return "";
        }
        if (calibrating.getValue()) {
            return "Calibrating your graph…";
        }
        return workspace.freshness().isOutOfDate() ? "This forecast is out of date" : "";
    }

    private Outlook compared(Foreseen foreseen, Optional<Forecast> now) {
        Graph graph = foreseen.pick().graph();
        Track track = trackOf(
                foreseen.forecast(),
                Reach.downstream(
                        graph,
                        foreseen.pick().change().components().stream()
                                .flatMap(id -> graph.find(id).stream())
                                .toList()));
        List<Outlook.Overlay> beneath = now
                .filter(forecast -> forecast.time().equals(foreseen.forecast().time()))
                .flatMap(forecast -> forecast.track(track.parameter().id()))
                .map(own -> new Outlook.Overlay("present forecast", -1, own.value()))
                .stream()
                .toList();
        return new Outlook(foreseen.forecast(), track, "suggested", beneath);
    }

    /** The selected output, or else the first that is affected, or else the first. */
    private Track trackOf(Forecast forecast, Set<String> affected) {
        Set<String> selected = workspace.selection();
        return forecast.tracks().stream()
                .filter(track -> track.parameter().measured())
                .min(Comparator.comparing((Track track) ->
                                !selected.contains(track.parameter().id()))
                        .thenComparing(
                                track -> !affected.contains(track.parameter().id())))
                .orElseThrow();
    }

    private void show(Outlook outlook) {
        picture.show(new ChartPane.Drawing(
                "Forecast of " + outlook.title(),
                outlook.parameter().name() + " forecast",
                style -> new ForecastChart(outlook, style)));
    }
}
