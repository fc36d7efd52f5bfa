package org.nmpcgraph.ui.hypotheses;

import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.ChartPane;
import org.nmpcgraph.ui.common.Dialogs;
import org.nmpcgraph.ui.common.Theme;
import org.nmpcgraph.ui.document.Workspace;

/** The Verdict tab: its pages are chosen at the top. */
public final class HypothesesPanel extends BorderPane {
    private final ToggleGroup choice = new ToggleGroup();
    private final HBox pages = new HBox();
    private final Map<Node, ObservableValue<Optional<ChartPane>>> charts;

    public HypothesesPanel(
            Workspace workspace,
            Dialogs dialogs,
            Analyses analyses,
            ObservableValue<Optional<ScenarioForecast>> prospect,
            Action calibrate) {
        setId("hypotheses");
        getStylesheets().add(Theme.stylesheet(HypothesesPanel.class, "hypotheses.css"));
        pages.getStyleClass().add("pages");
        setTop(pages);
        choice.selectedToggleProperty().subscribe((before, chosen) -> {
            if (chosen == null) {
                choice.selectToggle(before);
            } else {
                setCenter((Node) chosen.getUserData());
            }
        });
        BacktestPage backtest = new BacktestPage(workspace, analyses);
        ComparisonPage comparison = new ComparisonPage(workspace, new Variants(workspace, dialogs), analyses);
        PatternsPage patterns = new PatternsPage(workspace, prospect, calibrate);
        charts = Map.of(
                patterns,
                patterns.chartProperty(),
                backtest,
                backtest.chartProperty(),
                comparison,
                comparison.chartProperty());
        add("Verdict", Feather.CHECK_CIRCLE, new VerdictPage(workspace, calibrate));
        add("Patterns", Feather.SUN, patterns);
        add("Backtest", Feather.REWIND, backtest);
        add("Compare", Feather.GIT_BRANCH, comparison);
        choice.selectToggle(choice.getToggles().get(0));
    }

    /** The chart of the page in front, if it has one. */
    public ObservableValue<Optional<ChartPane>> chartProperty() {
        return centerProperty().flatMap(charts::get).orElse(Optional.empty());
    }

    private void add(String title, Feather icon, Node page) {
        ToggleButton button = new ToggleButton(title, new FontIcon(icon));
        button.setToggleGroup(choice);
        button.setUserData(page);
        pages.getChildren().add(button);
    }
}
