package org.nmpcgraph.ui.hypotheses;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.evidence.PatternWords;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.forecast.scenario.ScenarioRunner;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.picture.chart.DecompositionChart;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.common.Banner;
import org.nmpcgraph.ui.common.ChartPane;
import org.nmpcgraph.ui.common.EmptyState;
import org.nmpcgraph.ui.common.Notes;
import org.nmpcgraph.ui.common.Prose;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.records.RecordChoice;

/** What an output does by itself, in words, and as a chart of its trend and season beside its drivers. */
final class PatternsPage extends BorderPane {
    private final ObservableValue<Optional<ScenarioRunner>> outset;
    private final Background.Slot worker = new Background.Slot();
    private final OutputChoice choice = new OutputChoice(this::draw);
    private final Label words = Notes.paragraph("");
    private final VBox heading;
    private final ChartPane picture;
    private final Node invitation;

    PatternsPage(Workspace workspace, ObservableValue<Optional<ScenarioForecast>> prospect, Action calibrate) {
        // Nothing is computed while another page is in front.
        outset = prospect.map(shown -> shown.map(ScenarioForecast::outset))
                .when(sceneProperty().map(scene -> true).orElse(false));
        picture = new ChartPane(workspace.themeProperty(), "patterns-chart");
        invitation = new EmptyState(
                Feather.SUN,
                "What does an output do by itself?",
                "Calibrate the graph on its history, and each output’s trend and season appear here beside what its drivers do.",
                calibrate.button());
        heading = new VBox(
                new RecordChoice(workspace, false),
                choice,
                words,
                Notes.paragraph(
                        "The data decide on these patterns. To overrule them, select the output and use the inspector.",
                        "note",
                        Styles.TEXT_MUTED));
        heading.getStyleClass().add("page");
        setCenter(picture);
        workspace
                .freshnessProperty()
                .subscribe(freshness -> picture.setTop(
                        freshness.isOutOfDate()
                                ? Banner.warning("These patterns are out of date: " + freshness.reason(), calibrate)
                                : null));
        outset.subscribe(latest -> {
            choice.offer(outputs().stream().map(Labels::nameOf).toList());
            draw();
        });
    }

    ObservableValue<Optional<ChartPane>> chartProperty() {
        return picture.filledProperty();
    }

    private List<Parameter> outputs() {
        return outset.getValue().map(from -> from.model().measuredOutputs()).orElse(List.of());
    }

    private void draw() {
        if (outputs().isEmpty()) {
            worker.cancel();
            setTop(null);
            picture.showInstead(invitation);
            return;
        }
        ScenarioRunner from = outset.getValue().orElseThrow();
        Parameter output = outputs().get(choice.index());
        setTop(heading);
        words.setText(Prose.of(PatternWords.paragraphOn(from.model(), output)));
        worker.run(
                "Taking the output apart",
                () -> from.decomposition(output, Scenario.AS_IN_DATA),
                parts -> picture.show(new ChartPane.Drawing(
                        DecompositionChart.titleOf(output),
                        output.name() + " patterns",
                        style -> new DecompositionChart(parts, from.forecaster().valuesOf(output), style))),
                reason -> picture.showInstead(
                        new EmptyState(Feather.ALERT_CIRCLE, "The patterns cannot be shown", reason)));
    }
}
