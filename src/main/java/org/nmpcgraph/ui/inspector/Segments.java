package org.nmpcgraph.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.ui.common.Action;

/** A choice of one among a few values, as a row of joined buttons. */
final class Segments<T> extends HBox {
    private final Map<T, ToggleButton> buttons = new LinkedHashMap<>();
    private final ToggleGroup group = new ToggleGroup();
    private @Nullable T shown;

    /** @param dress gives a value's button its text or graphic */
    Segments(String id, List<T> values, BiConsumer<T, ToggleButton> dress, Consumer<T> onChoice) {
        for (T value : values) {
            ToggleButton button = new ToggleButton();
            button.setId(id + "-" + value.toString().toLowerCase(Locale.ROOT));
            button.setToggleGroup(group);
            button.setUserData(value);
            button.getStyleClass().addAll("segment", pillOf(buttons.size(), values.size()));
            button.setMaxWidth(Double.MAX_VALUE);
            setHgrow(button, Priority.ALWAYS);
            dress.accept(value, button);
            buttons.put(value, button);
            // The arrow keys choose too, and they fire no action.
            button.selectedProperty().subscribe((was, selected) -> {
                if (selected && !value.equals(shown)) {
                    onChoice.accept(value);
                }
            });
            button.setOnAction(event -> button.setSelected(true));
        }
        getChildren().addAll(buttons.values());
    }

    static void explain(ToggleButton button, String meaning) {
        button.setAccessibleText(button.getText().isEmpty() ? meaning : button.getText() + ". " + meaning);
        button.setTooltip(Action.tooltip(meaning));
    }

    void show(T value) {
        shown = value;
        group.selectToggle(buttons.get(value));
    }

    private static String pillOf(int index, int count) {
        if (index == 0) {
            return Styles.LEFT_PILL;
        }
        return index == count - 1 ? Styles.RIGHT_PILL : Styles.CENTER_PILL;
    }
}
