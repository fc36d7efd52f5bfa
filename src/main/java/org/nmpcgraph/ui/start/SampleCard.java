package org.nmpcgraph.ui.start;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.scene.Group;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.nmpcgraph.files.Sample;
import org.nmpcgraph.graph.GraphView;
import org.nmpcgraph.picture.notation.Diagram;
import org.nmpcgraph.ui.canvas.painting.GraphThumbnail;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.common.Notes;
import org.nmpcgraph.ui.common.Theme;

/** A sample in the gallery: its graph, what it teaches, and where its data come from. */
final class SampleCard extends Button {
    private static final double WIDTH = 384;
    private static final double PICTURE_HEIGHT = 150;

    private final Sample sample;
    private final ObservableValue<Theme> theme;
    private final StackPane picture = new StackPane(new Rectangle(WIDTH - 16, PICTURE_HEIGHT, Color.TRANSPARENT));
    private boolean isDrawn;

    SampleCard(Sample sample, ObservableValue<Theme> theme, Runnable open) {
        this.sample = sample;
        this.theme = theme;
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

    /** Its graph appears a moment after the first call, since reading it and routing its lines would hold up the window. */
    void draw() {
        if (!isDrawn) {
            isDrawn = true;
            Background.run(
                    () -> Diagram.of(sample.graph(), GraphView.FULL),
                    diagram -> picture.getChildren()
                            .setAll(new GraphThumbnail(diagram, WIDTH - 16, PICTURE_HEIGHT, theme)),
                    unused -> {});
        }
    }
}
