package org.nmpcgraph.ui.common;

import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A message that stays in view until it is dealt with, and does not get in the way meanwhile. */
public final class Banner extends HBox {
    private Banner(String tone, Ikon icon, String text, Action... actions) {
        getStyleClass().addAll("banner", tone);
        Label label = new Label(Prose.of(text), new FontIcon(icon));
        label.setWrapText(true);
        label.setMaxWidth(Double.MAX_VALUE);
        label.setTooltip(Action.tooltip(text));
        setHgrow(label, Priority.ALWAYS);
        getChildren().add(label);
        for (Action action : actions) {
            getChildren().add(action.button());
        }
    }

    public static Banner info(String text, Action... actions) {
        return new Banner("accent", Feather.INFO, text, actions);
    }

    public static Banner warning(String text, Action... actions) {
        return new Banner("warning", Feather.ALERT_TRIANGLE, text, actions);
    }

    public static Banner error(String text, Action... actions) {
        return new Banner("danger", Feather.ALERT_CIRCLE, text, actions);
    }
}
