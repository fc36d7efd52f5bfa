package org.nmpcgraph.ui.inspector;

import java.util.List;
import javafx.scene.layout.VBox;

/** Sentences in a frame, a paragraph each. It takes no room while there are none. */
final class SentenceBox extends VBox {
    private List<String> shown = List.of();

    SentenceBox() {
        getStyleClass().add("sentences");
        setVisible(false);
        managedProperty().bind(visibleProperty());
    }

    void show(List<String> sentences) {
        if (!sentences.equals(shown)) {
            shown = sentences;
            setVisible(!sentences.isEmpty());
            getChildren()
                    .setAll(sentences.stream()
                            .map(sentence -> Controls.text(sentence, "sentence"))
                            .toList());
        }
    }
}
