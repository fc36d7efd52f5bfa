package org.nmpcgraph.ui.common;

import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;

/** Scrolls content whose text wraps. It asks for all the height that the content needs at a width, up to a limit. */
public final class TextScroller extends ScrollPane {
    private final Region content;
    private final double width;
    private final double tallest;

    public TextScroller(Region content, double width, double tallest) {
        super(content);
        this.content = content;
        this.width = width;
        this.tallest = tallest;
        setFitToWidth(true);
        setPrefViewportWidth(width);
    }

    /** A plain scroll pane asks without a width, at which no text would wrap. */
    @Override
    protected double computePrefHeight(double anyWidth) {
        return Math.min(tallest, snappedTopInset() + Math.ceil(content.prefHeight(width)) + snappedBottomInset());
    }
}
