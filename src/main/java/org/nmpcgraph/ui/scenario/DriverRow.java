package org.nmpcgraph.ui.scenario;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.nmpcgraph.forecast.scenario.DriverPlan;
import org.nmpcgraph.forecast.scenario.ScenarioRunner;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.ui.common.Action;

/** One driver's slider or switch, under a menu of where its future comes from. */
final class DriverRow extends VBox {
    private final Parameter driver;
    private final Scenarios scenarios;
    private final Slider slider = new Slider(-Lever.REACH, Lever.REACH, 0);
    private final Label reading = new Label();
    private final MenuButton source = new MenuButton();
    private final Map<DriverPlan.Future, RadioMenuItem> futures = new EnumMap<>(DriverPlan.Future.class);
    private final RadioMenuItem scaling = choice("Slider scales, in percent", () -> turn(true));
    private final RadioMenuItem shifting = choice("Slider shifts, by an amount", () -> turn(false));
    private final Optional<SettingChoice> setting;
    private Lever lever;
    private boolean showing;
    private boolean drawn;

    DriverRow(Parameter driver, double[] values, Map<String, Double> scores, Scenarios scenarios, Runnable editValues) {
        this.driver = driver;
        this.scenarios = scenarios;
        lever = Lever.suiting(values, plan());
        setting = SettingChoice.of(driver, values, scores, this::change);
        Label name = new Label(Labels.nameOf(driver));
        name.setTooltip(Action.tooltip(Labels.nameOf(driver)));
        name.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(name, Priority.ALWAYS);
        reading.setMinWidth(USE_PREF_SIZE);
        reading.getStyleClass().add("reading");
        setUpMenu(editValues);
        setUpSlider();
        HBox heading = new HBox(4, name, reading, source);
        heading.setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(heading, setting.isPresent() ? setting.get() : slider);
        getStyleClass().add("driver");
        show();
    }

    /** Takes note of what the latest forecast made of the driver. */
    void follow(ScenarioRunner outset, List<Parameter> unknown) {
        drawn = unknown.contains(driver);
        Objects.requireNonNull(futures.get(DriverPlan.Future.UNKNOWN)).setVisible(!outset.isCalendar(driver));
        show();
    }

    /** Shows the driver's plan in the current scenario. */
    void show() {
        DriverPlan plan = plan();
        lever = lever.following(plan);
        showing = true;
        if (!slider.isValueChanging()) {
            slider.setValue(lever.positionOf(plan));
        }
        showing = false;
        setting.ifPresent(choice -> choice.show(plan));
        reading.setText(setting.isPresent() ? "" : lever.reading(plan, driver.unit()));
        futures.forEach((future, item) -> item.setSelected(plan.values().isEmpty() && future == plan.future()));
        scaling.setSelected(lever.scales());
        shifting.setSelected(!lever.scales());
        source.setText(
                !plan.values().isEmpty()
                        ? "given"
                        : switch (plan.future()) {
                            case DATA -> drawn ? "unknown" : "data";
                            case HOLD -> "held";
                            case UNKNOWN -> "unknown";
                            case REPEAT -> "season";
                        });
    }

    private void setUpMenu(Runnable editValues) {
        offer(DriverPlan.Future.DATA, "As in the data");
        offer(DriverPlan.Future.UNKNOWN, "Unknown: draw it from its past");
        offer(DriverPlan.Future.HOLD, "Hold the value at the origin");
        offer(DriverPlan.Future.REPEAT, "Repeat the last season");
        source.getItems().addAll(futures.values());
        source.getItems().add(new Action("Edit the values…", editValues).menuItem());
        if (setting.isEmpty()) {
            source.getItems().addAll(new SeparatorMenuItem(), scaling, shifting);
        }
        source.setMinWidth(USE_PREF_SIZE);
        source.setAccessibleText("Future of " + Labels.nameOf(driver));
        source.setTooltip(Action.tooltip("Where this driver’s future comes from, and what its slider does."));
        source.getStyleClass().addAll("source", Styles.FLAT);
    }

    private void setUpSlider() {
        slider.setBlockIncrement(5);
        slider.setAccessibleText("Change " + Labels.nameOf(driver));
        slider.setTooltip(Action.tooltip("Changes the driver after the origin. A double click puts it back."));
        slider.getStyleClass().add(Styles.SMALL);
        slider.valueProperty().subscribe((before, position) -> {
            if (!showing) {
                scenarios.preview(driver.id(), plan -> lever.moved(plan, position.doubleValue()));
                settleUnlessDragged();
            }
        });
        slider.valueChangingProperty().subscribe((before, dragged) -> {
            scenarios.draggingProperty().set(dragged);
            settleUnlessDragged();
        });
        slider.addEventFilter(MouseEvent.MOUSE_CLICKED, click -> {
            if (click.getClickCount() == 2) {
                slider.setValue(0);
            }
        });
    }

    private void settleUnlessDragged() {
        if (!slider.isValueChanging()) {
            scenarios.settle();
        }
    }

    private void offer(DriverPlan.Future future, String text) {
        futures.put(future, choice(text, () -> change(plan -> plan.withFuture(future))));
    }

    private void turn(boolean scales) {
        if (scales != lever.scales()) {
            lever = new Lever(scales, lever.notch());
            change(plan -> plan.withScale(1).withShift(0));
        }
    }

    private RadioMenuItem choice(String text, Runnable effect) {
        RadioMenuItem item = new RadioMenuItem(text);
        item.setOnAction(event -> {
            effect.run();
            show();
        });
        return item;
    }

    private void change(UnaryOperator<DriverPlan> change) {
        scenarios.preview(driver.id(), change);
        scenarios.settle();
    }

    private DriverPlan plan() {
        return scenarios.current().planOf(driver.id());
    }
}
