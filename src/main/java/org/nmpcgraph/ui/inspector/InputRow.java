package org.nmpcgraph.ui.inspector;

import atlantafx.base.theme.Styles;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.edit.Arrow;
import org.nmpcgraph.graph.edit.Removal;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.ui.canvas.Drawing;
import org.nmpcgraph.ui.canvas.Symbols;

/** One input of an operator: its arrow to flip, its name, and a button that removes it. */
final class InputRow extends HBox {
    private final Drawing drawing;
    private final Link link;
    private final Button flip;
    private final Label name = Controls.text("", "input-name");

    InputRow(Drawing drawing, Link link) {
        super(8);
        this.drawing = drawing;
        this.link = link;
        flip = Controls.iconButton(
                "Flip this arrow",
                Symbols.of(Sign.PLUS),
                () -> drawing.edit("Flip Arrow", graph -> Arrow.of(graph, link).flippedIn(graph)));
        flip.setId("flip-" + link.index());
        Button remove = Controls.iconButton(
                "Remove this input",
                new FontIcon(Feather.X),
                () -> drawing.edit("Remove Influence", graph -> Removal.influence(graph, link)));
        remove.setId("remove-" + link.index());
        remove.getStyleClass().add(Styles.FLAT);
        name.setLabelFor(flip);
        setHgrow(name, Priority.ALWAYS);
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(flip, name, remove);
    }

    Link link() {
        return link;
    }

    void refresh() {
        Graph graph = drawing.graph();
        flip.setGraphic(Symbols.of(link.signIn(graph)));
        flip.setAccessibleHelp(Sentences.ofInput(graph, link.target(), link.index()));
        name.setText(Sentences.heading(graph, link.source()));
    }
}
