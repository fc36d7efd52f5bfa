package org.nmpcgraph.ui.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.nmpcgraph.forecast.scenario.DriverPlan;
import org.nmpcgraph.forecast.scenario.GivenValues;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.records.RecordChoice;

/**
 * The scenario in view. A named one is a part of the document, so each change to it is an undo step and is saved. The
 * unnamed one is a scratch pad.
 */
public final class Scenarios {
    private final Workspace workspace;
    private final Background.Slot worker = new Background.Slot();
    private final ObjectProperty<Scenario> current = new SimpleObjectProperty<>(Scenario.AS_IN_DATA);

    private final BooleanProperty dragging = new SimpleBooleanProperty();

    public Scenarios(Workspace workspace) {
        this.workspace = workspace;
        workspace.openingProperty().subscribe((before, after) -> {
            worker.cancel();
            current.set(Scenario.AS_IN_DATA);
        });
        savedProperty().subscribe((before, after) -> {
            if (!current().name().isEmpty()) {
                choose(current().name());
            }
        });
    }

    public Scenario current() {
        return current.get();
    }

    public ObservableValue<Scenario> currentProperty() {
        return current;
    }

    /** Whether a slider is in hand, so that a quick forecast is worth more than an exact one. */
    public BooleanProperty draggingProperty() {
        return dragging;
    }

    public List<Scenario> saved() {
        return workspace.document().scenarios();
    }

    public ObservableValue<List<Scenario>> savedProperty() {
        return workspace.documentProperty().map(Document::scenarios);
    }

    /** For work that ends in a change to the scenarios. Opening another document cancels it. */
    Document document() {
        return workspace.document();
    }

    Background.Slot worker() {
        return worker;
    }

    boolean isTaken(String name) {
        return find(name).isPresent() || name.equals(ScenarioForecast.AS_IN_DATA);
    }

    /** A name that no scenario has, the empty one included, chooses the future as it is in the data. */
    public void choose(String name) {
        current.set(find(name).orElse(Scenario.AS_IN_DATA));
    }

    /** Shows a change that is still under way, as during a drag. */
    void preview(String driverId, UnaryOperator<DriverPlan> change) {
        current.set(current().with(driverId, change));
    }

    /** Lets the scenario act on the record of this name alone, or with the empty text on all. */
    void actOn(String record) {
        current.set(current().onlyIn(record));
        settle();
    }

    RecordChoice recordChoice() {
        return new RecordChoice(workspace, current.map(Scenario::record), this::actOn, true);
    }

    /** Makes what was previewed one undo step. */
    void settle() {
        if (!current().name().isEmpty()) {
            store("Change scenario", current().name(), current());
        }
    }

    /** Values that were typed in are too much work to leave on the scratch pad. */
    void give(String driverId, GivenValues values) {
        preview(driverId, plan -> plan.withValues(values));
        if (current().name().isEmpty()) {
            add(current().named("Edited"));
        } else {
            settle();
        }
    }

    /** Saves a further scenario and shows it. A name that is taken gets a number. */
    void add(Scenario scenario) {
        Scenario named = scenario.named(freeName(scenario.name()));
        store("Add scenario", named.name(), named);
    }

    void rename(String name) {
        store("Rename scenario", current().name(), current().named(name));
    }

    void delete() {
        String name = current().name();
        workspace.change(
                "Delete scenario",
                document -> document.withScenarios(saved().stream()
                        .filter(other -> !other.name().equals(name))
                        .toList()));
    }

    private void store(String label, String replacedName, Scenario scenario) {
        List<Scenario> changed = new ArrayList<>(saved());
        find(replacedName)
                .ifPresentOrElse(old -> changed.set(changed.indexOf(old), scenario), () -> changed.add(scenario));
        workspace.change(label, document -> document.withScenarios(changed));
        current.set(scenario);
    }

    private Optional<Scenario> find(String name) {
        return saved().stream().filter(scenario -> scenario.name().equals(name)).findFirst();
    }

    String freeName(String wish) {
        String name = wish;
        for (int count = 2; isTaken(name); count++) {
            name = wish + " " + count;
        }
        return name;
    }
}
