package org.nmpcgraph.ui.common;

import java.util.List;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Window;
import org.controlsfx.control.PopOver;

/** Pop-overs in the window's look. */
public final class Bubble {

    private static final double WIDTH = 400;
    private static final double TALLEST = 320;

    private Bubble() {}

    /** Shows something beside a node, until a click elsewhere or Escape. It takes the place of any other. */
    public static PopOver showAt(Node owner, Region content) {
        hideAllOf(owner.getScene().getWindow());
        StackPane sheet = new StackPane(content);
        sheet.setAlignment(Pos.CENTER_LEFT);
        sheet.setPadding(new Insets(12, 14, 12, 14));
        PopOver bubble = new PopOver(new TextScroller(sheet, WIDTH, TALLEST));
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

    /** A click on a bubble's own node does not close it, so each further click would stack another. */
    private static void hideAllOf(Window window) {
        List.copyOf(Window.getWindows()).stream()
                .filter(other -> other instanceof PopOver bubble && window.equals(bubble.getOwnerWindow()))
                .forEach(Window::hide);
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
