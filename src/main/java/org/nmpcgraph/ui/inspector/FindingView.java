package org.nmpcgraph.ui.inspector;

import java.util.List;
import java.util.Locale;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.nmpcgraph.evidence.Finding;
import org.nmpcgraph.evidence.LinkFinding;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.words.Sentences;
import org.nmpcgraph.picture.notation.Badge;
import org.nmpcgraph.ui.canvas.Drawing;
import org.nmpcgraph.ui.canvas.Remedy;

/** What the data say about each input of a coupling or modulator, with the button that acts on it. */
final class FindingView extends VBox {
    private final Drawing drawing;
    private final String id;
    private List<Finding> shown = List.of();

    FindingView(Drawing drawing, String id) {
        super(6);
        this.drawing = drawing;
        this.id = id;
        setId("findings");
    }

    boolean isEmpty() {
        return shown.isEmpty();
    }

    void refresh() {
        List<Finding> findings = drawing.currentModel()
                .flatMap(model -> model.assessment().link(id))
                .map(LinkFinding::inputs)
                .orElse(List.of());
        if (!findings.equals(shown)) {
            shown = findings;
            List<Link> links = Link.into(drawing.graph().get(id));
            getChildren().clear();
            for (int index = 0; index < Math.min(links.size(), findings.size()); index++) {
                getChildren().add(rowFor(links.get(index), findings.get(index), links.size() > 1));
            }
        }
    }

    private Node rowFor(Link link, Finding finding, boolean named) {
        String words = Badge.of(finding).meaning();
        Label label = Controls.text(
                named ? Sentences.heading(drawing.graph(), link.source()) + "\n" + words : words, "finding");
        label.getStyleClass().add(finding.name().toLowerCase(Locale.ROOT));
        label.setGraphic(new FontIcon(
                switch (finding) {
                    case SUPPORTED -> Feather.CHECK_CIRCLE;
                    case FLAT -> Feather.MINUS_CIRCLE;
                    case CONTRADICTED -> Feather.X_CIRCLE;
                }));
        HBox row = new HBox(8, label);
        row.setAlignment(Pos.CENTER_LEFT);
        HBox.setHgrow(label, Priority.ALWAYS);
        Remedy.of(link, Badge.of(finding))
                .ifPresent(remedy -> row.getChildren()
                        .add(Controls.button(
                                remedy.verb(), new FontIcon(remedy.icon()), () -> remedy.applyTo(drawing))));
        return row;
    }
}
