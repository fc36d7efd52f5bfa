package org.nmpcgraph.ui.prediction;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import org.controlsfx.control.SearchableComboBox;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.picture.chart.Outlook;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Banner;
import org.nmpcgraph.ui.common.ChartPane;
import org.nmpcgraph.ui.common.Desktop;
import org.nmpcgraph.ui.common.EmptyState;
import org.nmpcgraph.ui.common.Form;
import org.nmpcgraph.ui.common.SegmentedChoice;
import org.nmpcgraph.ui.common.Theme;
import org.nmpcgraph.ui.decisions.Issuing;
import org.nmpcgraph.ui.document.Freshness;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.layout.FoldingPane;
import org.nmpcgraph.ui.records.RecordChoice;
import org.nmpcgraph.ui.records.SmallCharts;
import org.nmpcgraph.ui.scenario.Scenarios;
import org.nmpcgraph.ui.scenario.WhatIfPanel;

/** The Forecast tab: one parameter's forecast against its measurements. */
public final class PredictionPanel extends FoldingPane {

    /** The pages beside the chart. */
    private enum Page {
        VALUES,
        WHAT_IF,
        RISK,
        GOAL;

        String title() {
            return this == WHAT_IF ? "What if…" : Labels.capitalised(JsonWriter.nameOf(this));
        }
    }

    private final Action calibrate;
    private final Action loadData;
    private final Predicting predicting;
    private final ComboBox<Subject> shown = new SearchableComboBox<>();
    private final HorizonControls horizon;

    private final AnswerBar answer;
    private final BorderPane middle = new BorderPane();
    private final ValuesPanel values;
    private final RiskPanel risk;
    private final GoalPanel goal;
    private final WhatIfPanel whatIf;
    private final Node side;
    private final ChartPane picture;
    private final SmallCharts sideBySide;

    public PredictionPanel(Workspace workspace, Desktop desktop, Action calibrate, Action loadData) {

        this.calibrate = calibrate;
        this.loadData = loadData;
        picture = new ChartPane(workspace.themeProperty(), "forecast-chart");
        sideBySide = new SmallCharts(workspace);
        Scenarios scenarios = new Scenarios(workspace);
        Asking asking = new Asking(workspace);
        predicting = new Predicting(workspace, scenarios, asking);
        values = new ValuesPanel(workspace, new Issuing(workspace, forecastsProperty()).action());
        risk = new RiskPanel(asking);
        goal = new GoalPanel(workspace, predicting, scenarios, asking);
        picture.offer(risk);
        answer = new AnswerBar();
        whatIf = new WhatIfPanel(scenarios, desktop);
        shown.setId("shown-parameter");
        shown.setConverter(Form.naming(Subject::title));
        keepAChoiceIn(shown);
        horizon = new HorizonControls(predicting, new RecordChoice(workspace, true), shown);
        side = pages();
        setId("prediction");
        getStylesheets().add(Theme.stylesheet(PredictionPanel.class, "prediction.css"));
        ObservableValue<Boolean> outdated = picture.filledProperty()
                .flatMap(chart -> predicting.computingProperty().map(computing -> computing && chart.isPresent()));
        middle.setCenter(new StackPane(picture, new WaitingSign(outdated)));
        middle.setMinWidth(0);
        setCenter(middle);
        goal.answerProperty().subscribe((before, after) -> draw());

        predicting.predictionProperty().subscribe(this::show);
        shown.valueProperty().subscribe((before, subject) -> {
            predicting.lookAt(Optional.ofNullable(subject));
            draw();
        });
        workspace.openingProperty().subscribe((before, after) -> offer(List.of()));
        workspace.selectionProperty().subscribe(this::followSelection);
        workspace.freshnessProperty().subscribe(this::mark);
    }

    /** The forecast under the chosen scenario, with its table and the other scenarios, once there is one. */
    public ObservableValue<Optional<ScenarioForecast>> prospectProperty() {
        return predicting
                .predictionProperty()
                .map(latest ->
                        latest instanceof Prediction.Ready ready ? Optional.of(ready.prospect()) : Optional.empty());
    }

    /** The same for all the records in view. */
    public ObservableValue<Optional<RecordForecasts>> forecastsProperty() {
        return predicting
                .predictionProperty()
                .map(latest ->
                        latest instanceof Prediction.Ready ready ? Optional.of(ready.inView()) : Optional.empty());
    }

    /** The chart, while there is one. */
    public ObservableValue<Optional<ChartPane>> chartProperty() {
        return picture.filledProperty();
    }

    /** A filter that excludes the choice clears it, and the box does not bring it back when its list closes. */
    private static void keepAChoiceIn(ComboBox<Subject> box) {
        ObjectProperty<Optional<Subject>> last = new SimpleObjectProperty<>(Optional.empty());
        box.valueProperty()
                .subscribe(subject -> last.set(Optional.ofNullable(subject).or(last::get)));
        box.addEventHandler(
                ComboBox.ON_HIDDEN,
                event -> Platform.runLater(() -> {
                    if (box.getValue() == null) {
                        last.get().filter(box.getItems()::contains).ifPresent(box::setValue);
                    }
                }));
    }

    private Node pages() {
        SegmentedChoice<Page> choice = new SegmentedChoice<>(List.of(Page.values()), Page::title);
        ScrollPane scroll = new ScrollPane();
        scroll.setFitToWidth(true);
        BorderPane pages = new BorderPane();
        pages.setTop(choice);
        pages.getStyleClass().add("questions");
        BorderPane.setMargin(choice, new Insets(8, 16, 0, 16));
        choice.valueProperty().subscribe(page -> {
            scroll.setContent(page == Page.VALUES ? values : page == Page.RISK ? risk : goal);
            pages.setCenter(page == Page.WHAT_IF ? whatIf : scroll);
        });
        return pages;
    }

    private void show(Prediction prediction) {
        boolean lacks = prediction instanceof Prediction.Lacking;
        setRight(lacks ? null : side);
        middle.setTop(lacks ? null : answer);
        middle.setBottom(lacks ? null : horizon);

        if (!(prediction instanceof Prediction.Ready)) {
            answer.clear();
            values.follow(Optional.empty());
            risk.follow(Optional.empty());
            goal.setDisable(true);
        }
        if (prediction instanceof Prediction.Ready ready) {
            offer(Subject.allOf(ready));
            whatIf.follow(ready.prospect().outset(), ready.driverValues(), ready.unknown());
            predicting
                    .table()
                    .ifPresent(table ->
                            horizon.show(table, ready.inView().records().oneLike(""), ready.forecast()));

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
            // The searchable box fails if its list changes under a selection.
            shown.getSelectionModel().clearSelection();
            shown.setItems(FXCollections.observableArrayList(subjects));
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
            Subject subject = shown.getValue();
            if (subject.kind() == Subject.Kind.SIDE_BY_SIDE) {
                sideBySide.show(Outlook.ofEach(ready.inView(), subject.parameter()));
                picture.showInstead(sideBySide);
            } else {
                subject.drawingOf(ready).ifPresent(picture::show);
            }
            Optional<Outlook> outlook = ready.outlookOf(subject.parameter());
            outlook.ifPresentOrElse(
                    own -> answer.show(ready, own, goal.answerProperty().getValue()),
                    () -> answer.showNoTotal(ready, subject.parameter()));
            values.follow(outlook.flatMap(own -> ready.headlineOf(own.parameter())));
            risk.follow(outlook.filter(own -> subject.kind() == Subject.Kind.FORECAST));
            goal.follow(
                    outlook.filter(own -> !ready.inView().areSeveral()),
                    ready.prospect()
                            .outset()
                            .driversReaching(subject.parameter().id()));
        }
    }

    private void mark(Freshness freshness) {
        picture.setTop(
                freshness.isOutOfDate()
                        ? Banner.warning("This forecast is out of date: " + freshness.reason(), calibrate)
                        : null);
    }
}
