package org.nmpcgraph.ui.common;

import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.controlsfx.control.PopOver;

/** Pop-overs in the window's look. */
public final class Bubble {

    private static final double WIDTH = 400;
    private static final double TALLEST = 320;

    private Bubble() {}

    /** Shows something beside a node, until a click elsewhere or Escape. Long content scrolls. */
    public static PopOver showAt(Node owner, Region content) {
        StackPane sheet = new StackPane(content) {
            /** A scroll pane asks without a width, at which no text would wrap. */
            @Override
            protected double computePrefHeight(double width) {
                return super.computePrefHeight(width < 0 ? WIDTH : width);
            }
        };
        sheet.setPrefWidth(WIDTH);
        sheet.setAlignment(Pos.CENTER_LEFT);
        sheet.setPadding(new Insets(12, 14, 12, 14));
        ScrollPane scroll = new ScrollPane(sheet);
        scroll.setFitToWidth(true);
        scroll.setMaxHeight(TALLEST);
        PopOver bubble = new PopOver(scroll);
        // Its own sheet hangs on its root, and would win over the scene's.
        bubble.getRoot().getStylesheets().add(Theme.commonStylesheet());
        bubble.getRoot().setId("bubble");
        bubble.setDetachable(false);
        bubble.setAnimated(false);
        bubble.setConsumeAutoHidingEvents(false);
        // Without a compositing desktop, whatever a popup leaves clear is painted white.
        bubble.setArrowSize(0);
        bubble.setCornerRadius(0);
        bubble.setArrowLocation(cornerAt(owner));
        bubble.show(owner, 0);
        return bubble;
    }

    /** It opens towards where the window has room. */
    private static PopOver.ArrowLocation cornerAt(Node owner) {
        Point2D place = owner.localToScene(0, 0);
        boolean right = place.getX() > owner.getScene().getWidth() / 2;
        if (place.getY() > owner.getScene().getHeight() - TALLEST / 2) {
            return right ? PopOver.ArrowLocation.BOTTOM_RIGHT : PopOver.ArrowLocation.BOTTOM_LEFT;
        }
        return right ? PopOver.ArrowLocation.TOP_RIGHT : PopOver.ArrowLocation.TOP_LEFT;
    }
}
