package org.nmpcgraph.ui.layout;

import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;

/**
 * A border pane for the pages of the results, which may be wide and low or narrow and tall. Where it is narrow, its left
 * part stands above the centre and its right part below.
 */
public class FoldingPane extends BorderPane {
    private static final PseudoClass FOLDED = PseudoClass.getPseudoClass("folded");
    private static final double NARROWEST_UNFOLDED = 860;
    private static final double SHARE_OF_A_SIDE = 0.38;

    public FoldingPane() {
        getStyleClass().add("folding");
        widthProperty().subscribe(() -> pseudoClassStateChanged(FOLDED, isFolded()));
    }

    private boolean isFolded() {
        return getWidth() < NARROWEST_UNFOLDED;
    }

    /** It can fold, so it does not need the width of its parts side by side. */
    @Override
    protected double computeMinWidth(double height) {
        return 0;
    }

    @Override
    protected void layoutChildren() {
        if (!isFolded() || (getLeft() == null && getRight() == null)) {
            super.layoutChildren();
            return;
        }
        double top = heightOf(getTop());
        double bottom = heightOf(getBottom());
        double room = Math.max(0, getHeight() - top - bottom);
        double side = Math.rint(SHARE_OF_A_SIDE * room);
        double above = getLeft() == null ? 0 : side;
        double below = getRight() == null ? 0 : side;
        place(getTop(), 0, top);
        place(getLeft(), top, above);
        place(getCenter(), top + above, room - above - below);
        place(getRight(), top + room - below, below);
        place(getBottom(), top + room, bottom);
    }

    private double heightOf(@Nullable Node bar) {
        return bar == null || !bar.isManaged() ? 0 : snapSizeY(bar.prefHeight(getWidth()));
    }

    private void place(@Nullable Node part, double top, double height) {
        if (part != null) {
            part.resizeRelocate(0, top, getWidth(), height);
        }
    }
}
