package org.nmpcgraph.ui.canvas;

import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.ui.common.Prose;

/** The words beside the pointer. They stay inside the canvas, and unlike a popup they never take a key or a click. */
final class HintLabel extends Label {
    private static final PseudoClass REFUSAL = PseudoClass.getPseudoClass("refusal");
    private static final double WIDEST = 340;
    private static final double GAP = 18;

    HintLabel() {
        getStyleClass().add("hint");
        setManaged(false);
        setMouseTransparent(true);
        setWrapText(true);
        setVisible(false);
    }

    void show(Feedback.@Nullable Hint hint, Viewport viewport) {
        setVisible(hint != null);
        if (hint == null) {
            return;
        }
        setText(Prose.of(hint.text()));
        pseudoClassStateChanged(REFUSAL, hint.refusal());
        applyCss();
        double width = Math.min(WIDEST, Math.ceil(prefWidth(-1)) + 1);
        double height = Math.ceil(prefHeight(width));
        Position near = viewport.toPixel(hint.near());
        double top = near.y() + GAP + height > viewport.height() ? near.y() - GAP - height : near.y() + GAP;
        double left = Math.min(near.x() + GAP / 2, viewport.width() - width - 4);
        resizeRelocate(Math.rint(Math.max(4, left)), Math.rint(Math.max(4, top)), width, height);
    }
}
