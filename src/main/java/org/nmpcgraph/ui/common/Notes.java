package org.nmpcgraph.ui.common;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The pieces of a tab's side panel. */
public final class Notes {
    private Notes() {}

    public static ScrollPane sidePanel(Node... rows) {
        VBox form = new VBox(rows);
        form.getStyleClass().add("form");
        ScrollPane panel = new ScrollPane(form);
        panel.getStyleClass().add("side-panel");
        return panel;
    }

    public static Label paragraph(String text, String... styles) {
        Label label = new Label(Prose.of(text));
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.getStyleClass().addAll(styles);
        return label;
    }

    public static VBox warnings(List<String> sentences) {
        VBox column = new VBox(8);
        for (String sentence : sentences) {
            FontIcon icon = new FontIcon(Feather.ALERT_TRIANGLE);
            icon.getStyleClass().add(Styles.WARNING);
            column.getChildren().add(new HBox(8, icon, paragraph(sentence, "note")));
        }
        return column;
    }
}
