package org.nmpcgraph.ui.inspector;

import java.util.List;
import java.util.Optional;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.ui.canvas.Drawing;

/** A selected link. */
final class LinkForm extends InspectorForm {

    LinkForm(Drawing drawing, Link link) {
        addText("headline", () -> "Link");
        addSentences(() -> List.of(Sentences.of(drawing.graph(), link)));
        TraitsForm traits = new TraitsForm(drawing, () -> Optional.of(link));
        onRefresh(traits::refresh);
        getChildren().add(traits);
        String owner = drawing.graph().get(link.target()) instanceof Parameter ? link.source() : link.target();
        LawForm formula = new LawForm(drawing, owner);
        LockTick lock = new LockTick(drawing, owner);
        onRefresh(formula::refresh);
        onRefresh(lock::refresh);
        getChildren().addAll(formula, lock);
        addText(
                "remark",
                () -> drawing.isSimple()
                        ? "Click the arrow's sign to flip it."
                        : "Drag either end to another component to reconnect it.");
        getChildren()
                .add(Controls.button("Delete link", new FontIcon(Feather.TRASH_2), () -> drawing.delete("Delete")));
    }
}
