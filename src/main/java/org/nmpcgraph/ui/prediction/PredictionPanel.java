package org.nmpcgraph.ui.prediction;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.forecast.scenario.Prospect;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Banner;
import org.nmpcgraph.ui.common.ChartPane;
import org.nmpcgraph.ui.common.Desktop;
import org.nmpcgraph.ui.common.EmptyState;
import org.nmpcgraph.ui.common.Form;
import org.nmpcgraph.ui.common.Notes;
import org.nmpcgraph.ui.document.Freshness;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.scenario.Scenarios;
import org.nmpcgraph.ui.scenario.WhatIfPanel;

/** The Prediction tab: one parameter's forecast against its measurements. */
public final class PredictionPanel extends BorderPane {

    private final Action calibrate;
    private final Action loadData;
    private final Predicting predicting;
    private final ComboBox<Subject> shown = new ComboBox<>();
    private final HorizonControls horizon;
    private final VBox notes = new VBox();
    private final WhatIfPanel whatIf;
    private final Node side;
    private final ChartPane picture;

    public PredictionPanel(Workspace workspace, Desktop desktop, Action calibrate, Action loadData) {

        this.calibrate = calibrate;
        this.loadData = loadData;
        picture = new ChartPane(workspace.themeProperty(), "forecast-chart");
        Scenarios scenarios = new Scenarios(workspace);
        predicting = new Predicting(workspace, scenarios);
        whatIf = new WhatIfPanel(scenarios, desktop);
        shown.setId("shown-parameter");
        shown.setConverter(Form.naming(Subject::title));
        Form form = new Form()
                .row("Show", shown, "Any parameter that the graph explains, latent ones included, or what moves it.");
        horizon = new HorizonControls(predicting, form);
        side = new HBox(Notes.sidePanel(form, notes), whatIf);
        setId("prediction");
        ObservableValue<Boolean> outdated = picture.filledProperty()
                .flatMap(chart -> predicting.computingProperty().map(computing -> computing && chart.isPresent()));
        setCenter(new StackPane(picture, new WaitingSign(outdated)));
        predicting.predictionProperty().subscribe(this::show);
        shown.valueProperty().subscribe((before, subject) -> {
            predicting.explain(
                    Optional.ofNullable(subject).filter(Subject::influences).map(Subject::parameter));
            draw();
        });
        workspace
                .openingProperty()
                .subscribe((before, after) -> shown.getItems().clear());
        workspace.selectionProperty().subscribe(this::followSelection);
        workspace.freshnessProperty().subscribe(this::mark);
    }

    /** The forecast under the chosen scenario, with its table and the other scenarios, once there is one. */
    public ObservableValue<Optional<Prospect>> prospectProperty() {
        return predicting
                .predictionProperty()
                .map(latest ->
                        latest instanceof Prediction.Ready ready ? Optional.of(ready.prospect()) : Optional.empty());
    }

    /** The chart, while there is one. */
    public ObservableValue<Optional<ChartPane>> chartProperty() {
        return picture.filledProperty();
    }

    private void show(Prediction prediction) {
        setRight(prediction instanceof Prediction.Lacking ? null : side);
        notes.getChildren().clear();
        if (prediction instanceof Prediction.Ready ready) {
            offer(Subject.allOf(ready.prospect()));
            whatIf.follow(ready.prospect().outset());
            predicting.table().ifPresent(table -> horizon.show(table, ready.forecast()));
            notes.getChildren().add(Notes.warnings(ready.prospect().warnings()));
            draw();
        } else if (prediction instanceof Prediction.Refused refused) {
            predicting.table().ifPresent(horizon::show);
            picture.showInstead(new EmptyState(Feather.ALERT_CIRCLE, "No forecast can be made", refused.reason()));
        } else if (prediction instanceof Prediction.Lacking lacking) {
            whatIf.forgetDrivers();
            picture.showInstead(explain(lacking));
        }
    }

    private Node explain(Prediction.Lacking lacking) {
        return switch (lacking) {
            case MODEL ->
                new EmptyState(
                        Feather.TRENDING_UP,
                        "No forecast yet",
                        "Calibrate the graph on its history, and the forecast appears here.",
                        calibrate.button());
            case DATA ->
                new EmptyState(
                        Feather.DATABASE,
                        "The model needs data to forecast from",
                        "Load a table with the recent history and, if you have them, the drivers’ future values.",
                        loadData.button());
            case RESULT -> new EmptyState(Feather.TRENDING_UP, "Forecasting…", "");
        };
    }

    private void offer(List<Subject> subjects) {
        if (!subjects.equals(shown.getItems())) {
            String before =
                    shown.getValue() == null ? "" : shown.getValue().parameter().id();
            shown.getItems().setAll(subjects);
            shown.getSelectionModel().selectFirst();
            followSelection(Set.of(before));
        }
    }

    private void followSelection(Set<String> ids) {
        shown.getItems().stream()
                .filter(subject -> ids.equals(Set.of(subject.parameter().id())))
                .findFirst()
                .ifPresent(shown::setValue);
    }

    private void draw() {
        if (predicting.predictionProperty().getValue() instanceof Prediction.Ready ready && shown.getValue() != null) {
            shown.getValue().drawingOf(ready).ifPresent(picture::show);
        }
    }

    private void mark(Freshness freshness) {
        picture.setTop(
                freshness.isOutOfDate()
                        ? Banner.warning("This forecast is out of date: " + freshness.reason(), calibrate)
                        : null);
    }
}
