package org.nmpcgraph.ui.layout;

import javafx.beans.property.ObjectProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;

/**
 * Two parts with a divider that the mouse or the arrow keys move. Unlike JavaFX's split pane it keeps its shares however
 * the window is resized, and a hidden part stays in the scene, where menus and shortcuts expect it.
 */
public final class Split extends Region {
    private static final PseudoClass STACKED = PseudoClass.getPseudoClass("stacked");
    private static final double DIVIDER = 5;
    private static final double KEY_STEP = 24;

    private final Region first;
    private final Region second;
    private final Region divider = new Region();
    private final ObjectProperty<Shares> remembered;
    private Shares shares;
    private boolean stacked;

    /** The remembered shares change when a drag has ended, and not on its way. */
    public Split(Region first, Region second, ObjectProperty<Shares> remembered, String dividerName) {
        this.first = first;
        this.second = second;
        this.remembered = remembered;
        shares = remembered.get();
        remembered.subscribe((before, after) -> share(after));
        getChildren().addAll(first, divider, second);
        setMinSize(0, 0);
        divider.getStyleClass().add("divider");
        divider.setFocusTraversable(true);
        divider.setAccessibleRole(AccessibleRole.THUMB);
        divider.setAccessibleText(dividerName);
        divider.setAccessibleHelp("The arrow keys move it.");
        divider.visibleProperty().bind(first.visibleProperty().and(second.visibleProperty()));
        divider.visibleProperty().subscribe(this::requestLayout);
        divider.setOnMouseDragged(drag -> {
            Point2D point = sceneToLocal(drag.getSceneX(), drag.getSceneY());
            moveTo((stacked ? point.getY() : point.getX()) - DIVIDER / 2);
        });
        divider.setOnMouseReleased(release -> remembered.set(shares));
        divider.setOnKeyPressed(this::step);
    }

    /** Puts the second part below the first, or else beside it. */
    public void setStacked(boolean newStacked) {
        stacked = newStacked;
        divider.pseudoClassStateChanged(STACKED, stacked);
        requestLayout();
    }

    private void step(KeyEvent key) {
        if (key.getCode().isArrowKey()) {
            boolean back = key.getCode() == KeyCode.LEFT || key.getCode() == KeyCode.UP;
            moveTo(firstLength() + (back ? -KEY_STEP : KEY_STEP));
            remembered.set(shares);
            key.consume();
        }
    }

    private void moveTo(double length) {
        share(shares.with(stacked, length / room()));
    }

    private void share(Shares newShares) {
        shares = newShares;
        requestLayout();
    }

    private double room() {
        return Math.max(1, (stacked ? getHeight() : getWidth()) - DIVIDER);
    }

    private double firstLength() {
        double most = room() - leastOf(second);
        return Math.rint(Math.max(leastOf(first), Math.min(most, shares.of(stacked) * room())));
    }

    private double leastOf(Region part) {
        return stacked ? part.minHeight(-1) : part.minWidth(-1);
    }

    @Override
    protected void layoutChildren() {
        if (divider.isVisible()) {
            double length = firstLength();
            place(first, 0, length);
            place(divider, length, DIVIDER);
            place(second, length + DIVIDER, room() - length);
        } else {
            place(first.isVisible() ? first : second, 0, room() + DIVIDER);
        }
    }

    private void place(Region part, double from, double length) {
        if (stacked) {
            part.resizeRelocate(0, from, getWidth(), length);
        } else {
            part.resizeRelocate(from, 0, length, getHeight());
        }
    }
}
