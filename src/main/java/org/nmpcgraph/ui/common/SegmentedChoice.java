package org.nmpcgraph.ui.common;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.controlsfx.control.SegmentedButton;

/** Buttons side by side, of which exactly one is chosen. */
public final class SegmentedChoice<T> extends SegmentedButton {

    private final ObjectProperty<T> value;

    public SegmentedChoice(List<T> choices, Function<T, String> name) {
        value = new SimpleObjectProperty<>(choices.get(0));
        for (T choice : choices) {
            ToggleButton button = new ToggleButton(name.apply(choice));
            button.setMnemonicParsing(false);
            button.getStyleClass().add(Styles.SMALL);
            button.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(button, Priority.ALWAYS);
            button.setOnAction(event -> {
                value.set(choice);
                button.setSelected(true);
            });
            value.subscribe(chosen -> button.setSelected(chosen.equals(choice)));
            getButtons().add(button);
        }
        setMaxWidth(Double.MAX_VALUE);
        setFocusTraversable(false);
    }

    public ObjectProperty<T> valueProperty() {
        return value;
    }
}
