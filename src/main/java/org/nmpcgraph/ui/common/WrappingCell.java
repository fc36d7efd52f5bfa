package org.nmpcgraph.ui.common;

import javafx.scene.control.ListCell;

/** A list's row whose graphic takes the list's width, and as much height as its text then needs. */
public class WrappingCell<T> extends ListCell<T> {
    private static final double SCROLL_BAR = 16;

    protected WrappingCell() {
        setPrefWidth(0);
    }

    @Override
    protected double computePrefHeight(double width) {
        double room = getListView().getWidth() - snappedLeftInset() - snappedRightInset() - SCROLL_BAR;
        return getGraphic() == null
                ? super.computePrefHeight(width)
                : getGraphic().prefHeight(room) + snappedTopInset() + snappedBottomInset();
    }
}
