package org.nmpcgraph.ui.inspector;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.picture.shape.LearnedShape;
import org.nmpcgraph.ui.canvas.Drawing;
import org.nmpcgraph.ui.canvas.painting.StillPicture;
import org.nmpcgraph.ui.document.Workspace;

/** A coupling's or modulator's learned shape, or why there is none to show. */
final class LearnedView extends VBox {
    private static final double WIDTH = 254;

    private final Drawing drawing;
    private final String id;
    private List<Object> shown = List.of();

    LearnedView(Drawing drawing, String id) {
        super(4);
        this.drawing = drawing;
        this.id = id;
        setId("learned");
    }

    void refresh() {
        Workspace workspace = drawing.workspace();
        Optional<Model> model = drawing.currentModel()
                .map(CalibratedModel::model)
                .filter(current -> current.lead().functions().containsKey(id));
        List<Object> subject = List.of(model, workspace.freshness());
        if (subject.equals(shown)) {
            return;
        }
        shown = subject;
        getChildren().setAll(Controls.text("LEARNED SHAPE", "caption"));
        model.ifPresentOrElse(
                current -> {
                    show(LearnedShape.of(current, id));
                    getChildren()
                            .add(new ShapeOffer(drawing, drawing.currentModel().orElseThrow(), id));
                },
                () -> getChildren()
                        .add(Controls.text(
                                workspace.freshness().isOutOfDate()
                                        ? "Calibrate again to see it: "
                                                + workspace.freshness().reason()
                                        : "Calibrate to see the shape that the data give it.",
                                "remark")));
    }

    private void show(LearnedShape shape) {
        Node picture = new StillPicture(
                WIDTH,
                LearnedShape.HEIGHT,
                drawing.workspace().themeProperty(),
                surface -> shape.paint(surface, WIDTH));
        picture.setAccessibleText(
                shape.verticalTitle() + " against " + shape.horizontalTitle() + ". " + shape.remark());
        Label horizontal = Controls.text("→ " + shape.horizontalTitle(), "axis-title");
        horizontal.getStyleClass().add("horizontal");
        horizontal.setMaxWidth(WIDTH);
        getChildren()
                .addAll(
                        Controls.text("↑ " + shape.verticalTitle(), "axis-title"),
                        picture,
                        horizontal,
                        Controls.text(shape.remark() + " Ticks show where the data lie.", "remark"));
    }
}
