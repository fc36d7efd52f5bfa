package org.nmpcgraph.ui.inspector;

import javafx.scene.layout.VBox;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.picture.shape.NearestShape;
import org.nmpcgraph.ui.canvas.Drawing;
import org.nmpcgraph.ui.common.Background;

/** Offers the usual formula that a learned curve is close to, once that has been found. */
final class ShapeOffer extends VBox {
    ShapeOffer(Drawing drawing, CalibratedModel model, String id) {
        super(4);
        Background.run(
                () -> NearestShape.of(model, id),
                found -> found.ifPresent(shape -> getChildren()
                        .setAll(
                                Controls.text(shape.offer(), "note"),
                                Controls.button(
                                        "Use this formula",
                                        null,
                                        () -> drawing.change(
                                                "Set formula",
                                                id,
                                                Coupling.class,
                                                link -> link.withLaw(shape.law()))))),
                failure -> {});
    }
}
