package org.nmpcgraph.ui.inspector;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Notes;

/** The small parts that the forms share. */
final class Controls {
    private Controls() {}

    static Label text(String text, String styleClass) {
        Label label = Notes.paragraph(text, styleClass);
        label.setMaxWidth(Double.MAX_VALUE);

        return label;
    }

    static Node titled(String title, Node control) {
        Label label = text(title, "field-title");
        label.setLabelFor(control instanceof TextEntry entry ? entry.field() : control);
        return new VBox(4, label, control);
    }

    /** Side by side, in equal shares. */
    static HBox shared(double spacing, List<? extends Node> nodes) {
        HBox row = new HBox(spacing);
        for (Node node : nodes) {
            if (node instanceof Region region) {
                region.setPrefWidth(1);
                region.setMaxWidth(Double.MAX_VALUE);
            }
            HBox.setHgrow(node, Priority.ALWAYS);
            row.getChildren().add(node);
        }
        return row;
    }

    static Button button(String text, @Nullable Node graphic, Runnable action) {
        Button button = new Button(text, graphic);
        button.getStyleClass().add(Styles.SMALL);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    static Button iconButton(String meaning, Node graphic, Runnable action) {
        Button button = button("", graphic, action);
        button.getStyleClass().add(Styles.BUTTON_ICON);
        button.setAccessibleText(meaning);
        button.setTooltip(Action.tooltip(meaning));
        return button;
    }
}
