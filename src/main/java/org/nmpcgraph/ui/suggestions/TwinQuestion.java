package org.nmpcgraph.ui.suggestions;

import atlantafx.base.theme.Styles;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.nmpcgraph.graph.Steering;
import org.nmpcgraph.improvement.Twin;
import org.nmpcgraph.ui.common.Notes;

/** Asks whether the future of a column that moves with an output will be known. */
public final class TwinQuestion extends VBox {
    public TwinQuestion(Twin twin, Consumer<Steering.ColumnUse> onAnswer) {
        super(4);
        getStyleClass().add("twin-question");
        FlowPane answers = new FlowPane(6, 4);
        BiConsumer<String, Steering.ColumnUse> offer = (text, use) -> {
            Button button = new Button(text);
            button.setOnAction(event -> onAnswer.accept(use));
            button.getStyleClass().add(Styles.SMALL);
            button.setAccessibleHelp(twin.question());
            answers.getChildren().add(button);
        };
        offer.accept("They will", Steering.ColumnUse.KNOWN);
        offer.accept("They will not", Steering.ColumnUse.UNKNOWN);
        getChildren().addAll(Notes.paragraph(twin.question(), "note", Styles.WARNING), answers);
    }
}
