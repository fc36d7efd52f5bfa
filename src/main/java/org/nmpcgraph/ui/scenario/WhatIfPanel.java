package org.nmpcgraph.ui.scenario;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.forecast.scenario.ScenarioRunner;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Desktop;
import org.nmpcgraph.ui.common.Form;
import org.nmpcgraph.ui.common.Notes;
import org.nmpcgraph.ui.common.Theme;
import org.nmpcgraph.ui.records.RecordChoice;

/** "What if…": a slider for each driver, and the choice among the saved scenarios. */
public final class WhatIfPanel extends VBox {
    private final Scenarios scenarios;
    private final ScenarioActions actions;
    private final MenuButton chooser = new MenuButton();
    private final VBox sliders = new VBox();
    private final ObjectProperty<Optional<ScenarioRunner>> outset = new SimpleObjectProperty<>(Optional.empty());
    private List<DriverRow> rows = List.of();

    public WhatIfPanel(Scenarios scenarios, Desktop desktop) {
        this.scenarios = scenarios;
        actions = new ScenarioActions(scenarios, desktop, outset);

        chooser.setId("scenario");
        chooser.setMnemonicParsing(false);
        chooser.setMaxWidth(Double.MAX_VALUE);
        chooser.setAccessibleText("Scenario");
        chooser.getStyleClass().add(Styles.SMALL);
        HBox.setHgrow(chooser, Priority.ALWAYS);
        RecordChoice scope = scenarios.recordChoice();
        scope.setId("scenario-record");
        scope.setAccessibleText("Records that the scenario acts on");
        Label label = Form.labelFor("in", scope, "The scenario acts on all records, or on this one alone.");
        label.visibleProperty().bind(scope.visibleProperty());
        label.managedProperty().bind(scope.visibleProperty());
        HBox heading = new HBox(chooser, label, scope);
        heading.getStyleClass().add("bar");
        sliders.getStyleClass().add("sliders");
        ScrollPane scroll = new ScrollPane(sliders);
        setVgrow(scroll, Priority.ALWAYS);
        HBox buttons = new HBox(wide(actions.load()), wide(actions.keep()));
        buttons.getStyleClass().add("bar");
        getChildren().addAll(heading, scroll, buttons);
        setId("what-if");
        getStylesheets().add(Theme.stylesheet(WhatIfPanel.class, "scenario.css"));
        List<MenuItem> commands = Stream.of(actions.rename(), actions.delete())
                .map(Action::menuItem)
                .toList();
        scenarios.savedProperty().subscribe(saved -> offer(saved, commands));
        scenarios.currentProperty().subscribe(current -> {
            chooser.setText(
                    !current.name().isEmpty()
                            ? current.name()
                            : current.changesNothing() ? ScenarioForecast.AS_IN_DATA : "Not kept yet");
            rows.forEach(DriverRow::show);
        });
    }

    /** For when the model or the data are replaced. */
    public void forgetDrivers() {
        outset.set(Optional.empty());
        scenarios.draggingProperty().set(false);
        rows = List.of();
        sliders.getChildren().clear();
    }

    /** Offers the drivers of the model that is being forecast, unless they are on offer already. */
    public void follow(ScenarioRunner next, Map<String, double[]> driverValues, List<Parameter> unknown) {
        boolean sameDrivers = outset.get().isPresent();
        outset.set(Optional.of(next));
        if (!sameDrivers) {
            offerDrivers(next.model().graph(), driverValues);
        }
        rows.forEach(row -> row.follow(next, unknown));
    }

    private void offerDrivers(Graph graph, Map<String, double[]> driverValues) {
        rows = Scenario.driversOf(graph).stream()
                .map(driver -> new DriverRow(
                        driver,
                        Objects.requireNonNull(driverValues.get(driver.id())),
                        graph.scoresOf(driver.id()),
                        scenarios,
                        () -> actions.editValues(driver)))
                .toList();
        sliders.getChildren().setAll(rows);
        if (rows.isEmpty()) {
            sliders.getChildren()
                    .add(Notes.paragraph(
                            "This graph has no drivers, so its future follows from its present alone.", "note"));
        }
    }

    private void offer(List<Scenario> saved, List<MenuItem> commands) {
        List<MenuItem> items = new ArrayList<>();
        items.add(new Action(ScenarioForecast.AS_IN_DATA, () -> scenarios.choose("")).menuItem());
        saved.forEach(scenario ->
                items.add(new Action(scenario.name(), () -> scenarios.choose(scenario.name())).menuItem()));
        items.add(new SeparatorMenuItem());
        items.addAll(commands);
        chooser.getItems().setAll(items);
    }

    private static Button wide(Action action) {
        Button button = action.button();
        button.setMaxWidth(Double.MAX_VALUE);
        button.getStyleClass().add(Styles.SMALL);
        HBox.setHgrow(button, Priority.ALWAYS);
        return button;
    }
}
