package org.nmpcgraph.ui.start;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.scene.Group;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.nmpcgraph.files.Sample;
import org.nmpcgraph.ui.canvas.painting.GraphThumbnail;
import org.nmpcgraph.ui.common.Notes;
import org.nmpcgraph.ui.common.Theme;

/** A sample in the gallery: its graph, what it teaches, and where its data come from. */
final class SampleCard extends Button {
    private static final double WIDTH = 384;
    private static final double PICTURE_HEIGHT = 150;

    SampleCard(Sample sample, ObservableValue<Theme> theme, Runnable open) {
        StackPane picture = new StackPane(new GraphThumbnail(sample.graph(), WIDTH - 16, PICTURE_HEIGHT, theme));
        picture.getStyleClass().add("thumbnail");
        VBox words = new VBox(
                Notes.paragraph(sample.title(), "headline"),
                Notes.paragraph(sample.lesson()),
                Notes.paragraph(sample.dataCredit(), "credit", Styles.TEXT_MUTED));
        words.getStyleClass().add("words");
        words.setPrefWidth(WIDTH);
        // A button cannot measure a graphic whose text wraps, but a group can.
        setGraphic(new Group(new VBox(picture, words)));
        getStyleClass().add("sample-card");
        setAccessibleText("Sample: " + sample.title());
        setOnAction(event -> open.run());
    }
}
