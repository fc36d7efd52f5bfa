package org.nmpcgraph.ui.common;

import java.util.function.Function;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.picture.TextDirection;

/** Labelled controls in two columns. */
public final class Form extends GridPane {
    public Form() {
        setHgap(10);
        setVgap(6);
        getStyleClass().add("labelled");
    }

    public Form row(String name, Control control, String explanation) {
        Label label = labelFor(name, control, explanation);
        control.setMaxWidth(Double.MAX_VALUE);
        control.setPrefWidth(0);
        setHgrow(control, Priority.ALWAYS);
        addRow(getRowCount(), label, control);
        return this;
    }

    /** Gives the label and the control the same tooltip. */
    public static Label labelFor(String name, Control control, String explanation) {
        Label label = new Label(name);
        label.setLabelFor(control);
        label.setMinWidth(USE_PREF_SIZE);
        label.setTooltip(Action.tooltip(explanation));
        control.setTooltip(label.getTooltip());
        return label;
    }

    /** Names the choices of a box in which nothing can be typed. */
    public static <T> StringConverter<T> naming(Function<T, String> name) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T choice) {
                return choice == null ? "" : TextDirection.leftToRight(name.apply(choice));
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("The choices cannot be typed");
            }
        };
    }
}
