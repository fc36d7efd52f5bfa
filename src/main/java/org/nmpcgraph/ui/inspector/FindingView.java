package org.nmpcgraph.ui.inspector;

import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.nmpcgraph.evidence.ArrowFinding;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.picture.notation.Badge;
import org.nmpcgraph.ui.canvas.Drawing;
import org.nmpcgraph.ui.canvas.Remedy;

/** What the data say about one input of a coupling or modulator, with the button that acts on it. */
final class FindingView extends VBox {
    private final Drawing drawing;
    private final String id;
    private final int index;
    private Optional<ArrowFinding> shown = Optional.empty();

    FindingView(Drawing drawing, String id, int index) {
        super(4);
        this.drawing = drawing;
        this.id = id;
        this.index = index;
        managedProperty().bind(visibleProperty());
    }

    void refresh() {
        Optional<ArrowFinding> finding = drawing.currentModel()
                .flatMap(model -> model.assessment().link(id))
                .flatMap(link -> link.arrows().stream().skip(index).findFirst());
        setVisible(finding.isPresent());
        if (!finding.equals(shown)) {
            shown = finding;
            getChildren().clear();
            finding.ifPresent(this::show);
        }
    }

    private void show(ArrowFinding finding) {
        Badge badge = Badge.of(finding);
        Label label = Controls.text(badge.title(), "finding");
        label.getStyleClass().add(badge.styleClass());
        label.setGraphic(new FontIcon(
                switch (badge) {
                    case SUPPORTED -> Feather.CHECK_CIRCLE;
                    case NO_EFFECT -> Feather.MINUS_CIRCLE;
                    case TOO_LITTLE_DATA -> Feather.HELP_CIRCLE;
                    case BORDERLINE, WARNING -> Feather.ALERT_CIRCLE;
                    case CONTRADICTED, ERROR -> Feather.X_CIRCLE;
                }));
        HBox.setHgrow(label, Priority.ALWAYS);
        HBox heading = new HBox(8, label);
        heading.setAlignment(Pos.CENTER_LEFT);
        getChildren().add(heading);
        if (!finding.explanation().isEmpty()) {
            getChildren().add(Controls.text(Badge.detailOf(finding), "note"));
        }
        Remedy.of(Link.into(drawing.graph().get(id)).get(index), finding)
                .ifPresent(remedy ->
                        heading.getChildren().add(Controls.button(remedy.verb(), null, () -> remedy.applyTo(drawing))));
    }
}
