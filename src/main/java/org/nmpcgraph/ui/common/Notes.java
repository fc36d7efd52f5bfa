package org.nmpcgraph.ui.common;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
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

    /** One line that opens. */
    public static Disclosure warnings(List<String> sentences) {
        return Disclosure.ofWarnings().holding(sentences);
    }

    /** A paragraph that takes no room while its text is empty. */
    public static Label complaint() {
        Label label = paragraph("", "note", Styles.DANGER);
        label.visibleProperty().bind(label.textProperty().isNotEmpty());
        label.managedProperty().bind(label.visibleProperty());
        return label;
    }

    /** Each sentence beside a mark in one of AtlantaFX's tones. */
    public static VBox marked(List<String> sentences, Ikon icon, String tone) {
        VBox column = new VBox(8);
        sentences.forEach(
                sentence -> column.getChildren().add(new HBox(8, mark(icon, tone), paragraph(sentence, "note"))));
        return column;
    }

    static FontIcon mark(Ikon icon, String tone) {
        FontIcon mark = new FontIcon(icon);
        mark.getStyleClass().add(tone);
        return mark;
    }
}
