package org.nmpcgraph.ui.inspector;

import java.util.Locale;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.nmpcgraph.evidence.Finding;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.picture.notation.Badge;
import org.nmpcgraph.ui.canvas.Drawing;
import org.nmpcgraph.ui.canvas.Remedy;

/** What the data say about one input of a coupling or modulator, with the button that acts on it. */
final class FindingView extends HBox {
    private final Drawing drawing;
    private final String id;
    private final int index;
    private Optional<Finding> shown = Optional.empty();

    FindingView(Drawing drawing, String id, int index) {
        super(8);
        this.drawing = drawing;
        this.id = id;
        this.index = index;
        setAlignment(Pos.CENTER_LEFT);
        managedProperty().bind(visibleProperty());
    }

    void refresh() {
        Optional<Finding> finding = drawing.currentModel()
                .flatMap(model -> model.assessment().link(id))
                .flatMap(link -> link.inputs().stream().skip(index).findFirst());
        setVisible(finding.isPresent());
        if (!finding.equals(shown)) {
            shown = finding;
            getChildren().clear();
            finding.ifPresent(this::show);
        }
    }

    private void show(Finding finding) {
        Badge badge = Badge.of(finding);
        Label label = Controls.text(badge.meaning(), "finding");
        label.getStyleClass().add(finding.name().toLowerCase(Locale.ROOT));
        label.setGraphic(new FontIcon(
                switch (finding) {
                    case SUPPORTED -> Feather.CHECK_CIRCLE;
                    case FLAT -> Feather.MINUS_CIRCLE;
                    case CONTRADICTED -> Feather.X_CIRCLE;
                }));
        setHgrow(label, Priority.ALWAYS);
        getChildren().add(label);
        Remedy.of(Link.into(drawing.graph().get(id)).get(index), badge)
                .ifPresent(remedy ->
                        getChildren().add(Controls.button(remedy.verb(), null, () -> remedy.applyTo(drawing))));
    }
}
