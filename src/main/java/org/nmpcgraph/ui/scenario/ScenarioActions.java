package org.nmpcgraph.ui.scenario;

import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.files.reading.DataSource;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioRunner;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Desktop;
import org.nmpcgraph.ui.common.NameDialog;
import org.nmpcgraph.ui.data.DataLoader;
import org.nmpcgraph.ui.data.SourceReader;

/** What can be done with whole scenarios. */
record ScenarioActions(Scenarios scenarios, Desktop desktop, ObservableValue<Optional<ScenarioRunner>> outset) {

    Action keep() {
        return new Action(
                        "Keep as…",
                        () -> naming().ask("Keep this scenario", "Keep", scenarios.freeName("Scenario"))
                                .ifPresent(name ->
                                        scenarios.add(scenarios.current().named(name))))
                .withIcon(Feather.BOOKMARK)
                .unless(scenarios
                        .currentProperty()
                        .map(now -> now.changesNothing()
                                ? "Move a slider first. Then keep it under a name, to compare with others."
                                : ""));
    }

    Action load() {
        return new Action(
                        "Load…",
                        () -> desktop.files()
                                .open("Load the drivers’ future", DataLoader.TABLES)
                                .ifPresent(this::read))
                .withIcon(Feather.FOLDER)
                .unless(outset.map(ScenarioActions::whyNotLoad));
    }

    Action rename() {
        return new Action(
                        "Rename…",
                        () -> naming().ask(
                                        "Rename the scenario",
                                        "Rename",
                                        scenarios.current().name())
                                .ifPresent(scenarios::rename))
                .unless(whileUnnamed());
    }

    Action delete() {
        return new Action("Delete", scenarios::delete).unless(whileUnnamed());
    }

    /** Opens the driver's future as it is before the slider acts on it. */
    void editValues(Parameter driver) {
        Scenario unmoved =
                scenarios.current().with(driver.id(), plan -> plan.withScale(1).withShift(0));
        outset.getValue()
                .ifPresent(from -> scenarios
                        .worker()
                        .run(
                                "Preparing the values",
                                () -> ValuesEditor.linesFor(driver, from, unmoved),
                                lines -> new ValuesEditor(from.table().time(), from.origin() + 1, lines)
                                        .show(driver, desktop.dialogs(), given -> scenarios.give(driver.id(), given)),
                                reason -> desktop.dialogs().showError("The values cannot be edited here", reason)));
    }

    private static String whyNotLoad(Optional<ScenarioRunner> outset) {
        return outset.map(
                        from -> Scenario.driversOf(from.model().graph()).isEmpty() ? "This graph has no drivers." : "")
                .orElse("There is no forecast to change.");
    }

    private ObservableValue<String> whileUnnamed() {
        return scenarios.currentProperty().map(now -> now.name().isEmpty() ? "Choose a saved scenario first." : "");
    }

    private void read(Path file) {
        new SourceReader(desktop.dialogs(), scenarios.worker())
                .read(
                        scenarios.document().inheritanceOf(file.toAbsolutePath().normalize()),
                        source -> source.ifPresent(this::adopt));
    }

    private void adopt(DataSource future) {
        String name = future.name().replaceFirst("(?<=.)\\.[^.]*$", "");
        outset.getValue()
                .ifPresent(from -> scenarios
                        .worker()
                        .run(
                                "Preparing the scenario",
                                () -> from.scenarioFrom(name, future.reading().table()),
                                scenarios::add,
                                reason -> desktop.dialogs()
                                        .showError(future.name() + " is not a scenario for this model", reason)));
    }

    private NameDialog naming() {
        return new NameDialog(desktop.dialogs(), "scenario", scenarios::isTaken);
    }
}
