package org.nmpcgraph.ui.inspector;

import atlantafx.base.theme.Styles;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.edit.Arrow;
import org.nmpcgraph.graph.edit.Removal;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.ui.canvas.Drawing;
import org.nmpcgraph.ui.canvas.painting.Symbols;
import org.nmpcgraph.ui.common.Prose;

/** One input of an operator: its arrow to flip, its name, a button that removes it, and its finding. */
final class InputRow extends VBox {
    private final Drawing drawing;
    private final Link link;
    private final Button flip;
    private final FindingView finding;
    private final Label name = Controls.text("", "input-name");

    InputRow(Drawing drawing, Link link) {
        super(4);
        this.drawing = drawing;
        this.link = link;
        flip = Controls.iconButton(
                "Flip this arrow", Symbols.of(Sign.PLUS), () -> drawing.flip(Arrow.of(drawing.graph(), link)));
        flip.setId("flip-" + link.index());
        Button remove = Controls.iconButton(
                "Remove this input",
                new FontIcon(Feather.X),
                () -> drawing.edit("Remove influence", graph -> Removal.influence(graph, link)));
        remove.setId("remove-" + link.index());
        remove.getStyleClass().add(Styles.FLAT);
        name.setLabelFor(flip);
        HBox.setHgrow(name, Priority.ALWAYS);
        HBox row = new HBox(8, flip, name, remove);
        row.setAlignment(Pos.CENTER_LEFT);
        finding = new FindingView(drawing, link.target(), link.index());
        getChildren().addAll(row, finding);
    }

    Link link() {
        return link;
    }

    void refresh() {
        Graph graph = drawing.graph();
        flip.setGraphic(Symbols.of(link.netSignIn(graph)));
        flip.setAccessibleHelp(Sentences.ofInput(graph, link.target(), link.index()));
        finding.refresh();
        name.setText(Prose.of(Sentences.heading(graph, link.source())));
    }
}
