package org.nmpcgraph.ui.inspector;

import java.util.List;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.edit.Removal;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.ui.canvas.Drawing;

/** A selected link. */
final class LinkForm extends Form {

    LinkForm(Drawing drawing, Link link) {
        addText("headline", () -> "Link");
        addSentences(() -> List.of(Sentences.of(drawing.graph(), link)));
        addText("remark", () -> "Drag either end to another component to reconnect it.");
        getChildren()
                .add(Controls.button(
                        "Delete link",
                        new FontIcon(Feather.TRASH_2),
                        () -> drawing.edit("Delete", graph -> Removal.link(graph, link))));
    }
}
