package org.nmpcgraph.ui.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.nmpcgraph.forecast.scenario.DriverPlan;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.ui.common.Form;
import org.nmpcgraph.ui.common.SegmentedChoice;

/** In place of a slider, for a driver that has a few settings and nothing in between: a switch, or a category. */
final class SettingChoice extends HBox {
    private static final String PLANNED = "As planned";

    /** The settings in the order of the choices, after the first, which leaves the driver as it is planned. */
    private final List<Double> values;

    private final ObjectProperty<Integer> chosen;
    private boolean showing;

    private SettingChoice(Parameter driver, Map<String, Double> settings, Consumer<UnaryOperator<DriverPlan>> change) {
        values = List.copyOf(settings.values());
        List<String> names =
                Stream.concat(Stream.of(PLANNED), settings.keySet().stream()).toList();
        List<Integer> places = IntStream.range(0, names.size()).boxed().toList();
        Control control;
        if (values.size() <= 2) {
            SegmentedChoice<Integer> buttons = new SegmentedChoice<>(places, names::get);
            chosen = buttons.valueProperty();
            control = buttons;
        } else {
            ComboBox<Integer> box = new ComboBox<>(FXCollections.observableArrayList(places));
            box.setConverter(Form.naming(place -> place < 0 ? "Another value" : names.get(place)));
            chosen = box.valueProperty();
            control = box;
        }
        control.setAccessibleText("Set " + Labels.nameOf(driver));
        control.setMaxWidth(Double.MAX_VALUE);
        setHgrow(control, Priority.ALWAYS);
        getChildren().add(control);
        chosen.subscribe((before, place) -> {
            if (!showing && place != null) {
                change.accept(
                        plan -> plan.withScale(place == 0 ? 1 : 0).withShift(place == 0 ? 0 : values.get(place - 1)));
            }
        });
    }

    /** Nothing unless the driver is a category with these scores, or is only ever 0 or 1. */
    static Optional<SettingChoice> of(
            Parameter driver, double[] seen, Map<String, Double> scores, Consumer<UnaryOperator<DriverPlan>> change) {
        Map<String, Double> settings = new TreeMap<>(scores);
        if (settings.isEmpty()
                && Arrays.stream(seen).allMatch(value -> value == 0 || value == 1 || Double.isNaN(value))) {
            settings.putAll(Map.of("Off", 0.0, "On", 1.0));
        }
        return Optional.of(settings)
                .filter(some -> !some.isEmpty())
                .map(some -> new SettingChoice(driver, some, change));
    }

    /** A plan that fits no setting, as after a category has got new scores, shows as none of them. */
    void show(DriverPlan plan) {
        int setting = plan.scale() == 0 ? values.indexOf(plan.shift()) : -1;
        showing = true;
        chosen.set(plan.scale() == 1 && plan.shift() == 0 ? 0 : setting < 0 ? -1 : setting + 1);
        showing = false;
    }
}
