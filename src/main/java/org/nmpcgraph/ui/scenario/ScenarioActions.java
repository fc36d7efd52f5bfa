package org.nmpcgraph.ui.scenario;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextField;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.forecast.scenario.Outset;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.read.TableReader;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.common.Desktop;
import org.nmpcgraph.ui.common.Dialogs;
import org.nmpcgraph.ui.data.DataLoader;
import org.nmpcgraph.ui.data.SideReader;

/** What can be done with whole scenarios. */
record ScenarioActions(Scenarios scenarios, Desktop desktop, Supplier<Optional<Outset>> outset) {
    private static final ButtonType KEEP = new ButtonType("Keep", ButtonBar.ButtonData.OK_DONE);

    Action keep() {
        return new Action(
                        "Keep as…",
                        () -> askName(
                                "Keep this scenario",
                                "Scenario",
                                name -> scenarios.add(scenarios.current().named(name))))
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
                                .ifPresent(file ->
                                        new SideReader(desktop.dialogs()).read(file, table -> adopt(file, table))))
                .withIcon(Feather.FOLDER);
    }

    Action rename() {
        return new Action(
                        "Rename…",
                        () -> askName("Rename the scenario", scenarios.current().name(), scenarios::rename))
                .unless(whileUnnamed());
    }

    Action delete() {
        return new Action("Delete", scenarios::delete).unless(whileUnnamed());
    }

    /** Opens the driver's future as it is before the slider acts on it. */
    void editValues(Parameter driver) {
        outset.get().ifPresent(from -> {
            Scenario unmoved = scenarios
                    .current()
                    .with(driver.id(), plan -> plan.withScale(1).withShift(0));
            Background.run(
                    () -> BoundData.of(from.model().graph(), from.tableUnder(unmoved))
                            .values(driver.id()),
                    values -> new ValuesEditor(from.table().time(), from.origin() + 1, values)
                            .show(driver, desktop.dialogs(), given -> scenarios.give(driver.id(), given)),
                    reason -> desktop.dialogs().showError("The values cannot be edited", reason));
        });
    }

    private ObservableValue<String> whileUnnamed() {
        return scenarios.currentProperty().map(now -> now.name().isEmpty() ? "Choose a saved scenario first." : "");
    }

    private void adopt(Path file, Table future) {
        String name = TableReader.nameOf(file).replaceFirst("(?<=.)\\.[^.]*$", "");
        outset.get()
                .ifPresent(from -> Background.run(
                        () -> from.scenarioFrom(name, future),
                        scenarios::add,
                        reason -> desktop.dialogs()
                                .showError(TableReader.nameOf(file) + " is not a scenario for this model", reason)));
    }

    private void askName(String headline, String suggestion, Consumer<String> onAnswer) {
        TextField name = new TextField(suggestion);
        name.setId("scenario-name");
        name.setAccessibleText("Name");
        name.setPrefColumnCount(24);
        Dialog<ButtonType> dialog =
                desktop.dialogs().compose(Feather.BOOKMARK, Styles.ACCENT, headline, name, KEEP, Dialogs.CANCEL);
        dialog.getDialogPane()
                .lookupButton(KEEP)
                .disableProperty()
                .bind(name.textProperty().map(String::isBlank));
        dialog.setOnHidden(event -> {
            if (KEEP.equals(dialog.getResult())) {
                onAnswer.accept(name.getText().strip());
            }
        });
        dialog.show();
        name.requestFocus();
    }
}
