package org.nmpcgraph.ui.common;

import atlantafx.base.theme.Styles;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** What a panel shows while it has nothing to show: what would fill it, and the buttons that do. */
public final class EmptyState extends VBox {
    private final Label explanation;

    public EmptyState(Ikon icon, String headline, String text, Node... buttons) {
        getStyleClass().add("empty-state");
        Label title = new Label(headline);
        title.getStyleClass().add("headline");
        explanation = new Label(text);
        explanation.getStyleClass().addAll("explanation", Styles.TEXT_MUTED);
        getChildren().addAll(new FontIcon(icon), title, explanation);
        if (buttons.length > 0) {
            HBox row = new HBox(8, buttons);
            row.setAlignment(Pos.CENTER);
            getChildren().add(row);
        }
    }

    public void explain(String text) {
        explanation.setText(text);
    }
}
