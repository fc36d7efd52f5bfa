package org.nmpcgraph.ui.canvas.gestures;

import java.util.function.BooleanSupplier;
import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.ui.canvas.CanvasView;
import org.nmpcgraph.ui.canvas.Hover;
import org.nmpcgraph.ui.canvas.Spot;
import org.nmpcgraph.ui.canvas.popups.CanvasMenu;

/** Turns the mouse's events into gestures. What a gesture does is its own business. */
public final class MouseControl {
    private static final double DRAG_THRESHOLD_PIXELS = 4;
    private static final double ZOOM_PER_SCROLLED_PIXEL = 0.004;
    private static final double EDGE_SCROLL_PIXELS = 12;

    private final CanvasView view;
    private final CanvasMenu menu;
    private final Hover hover;
    private final BooleanSupplier panKeyDown;
    private @Nullable Gesture gesture;
    private Position pressedAt = Position.ORIGIN;
    private boolean dragging;

    public MouseControl(CanvasView view, CanvasMenu menu, BooleanSupplier panKeyDown) {
        this.view = view;
        this.menu = menu;
        this.hover = new Hover(view);
        this.panKeyDown = panKeyDown;
        follow(view, this::gestureOnCanvas);
        view.setOnMouseMoved(event -> {
            view.endPreview();
            if (!view.isBusy()) {
                hover.moveTo(pointerOf(event).at());
            }
        });
        view.setOnMouseExited(event -> hover.leave());
        view.setOnContextMenuRequested(this::showMenu);
        view.setOnScroll(this::scroll);
        view.setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
    }

    /** Lets presses on a node, which may lie outside the canvas, start gestures on the canvas. */
    public void follow(Node node, Function<MouseEvent, Gesture> gestureFor) {
        node.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> {
            boolean starts = event.getButton() != MouseButton.SECONDARY && !event.isPopupTrigger();
            if (starts && !view.drawing().isAwaitingLayout()) {
                press(event, gestureFor);
            }
        });
        node.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::drag);
        node.addEventHandler(MouseEvent.MOUSE_RELEASED, this::release);
    }

    private Gesture gestureOnCanvas(MouseEvent event) {
        Pointer pointer = pointerOf(event);
        if (event.getButton() == MouseButton.MIDDLE || panKeyDown.getAsBoolean()) {
            return new PanGesture(view, pointer);
        }
        Spot spot = Spot.at(view, pointer.at());
        Gesture plain = spot.press(view, pointer);
        return event.getClickCount() == 2 && !pointer.extending()
                ? new DoubleClickGesture(view, menu, spot, plain)
                : plain;
    }

    private void press(MouseEvent event, Function<MouseEvent, Gesture> gestureFor) {
        // Taking the focus makes any text field commit, which has to happen before the gesture looks at the graph.
        view.requestFocus();
        hover.leave();
        view.begin(() -> gesture = null);
        gesture = gestureFor.apply(event);
        pressedAt = pixelOf(event);
        dragging = false;
    }

    private void drag(MouseEvent event) {
        dragging |= pixelOf(event).distanceTo(pressedAt) > DRAG_THRESHOLD_PIXELS;
        if (gesture != null && dragging) {
            // A button of the palette has taken the focus, and Escape has to reach the canvas.
            view.requestFocus();
            if (event.getSource().equals(view) && !(gesture instanceof PanGesture)) {
                scrollTowards(pixelOf(event));
            }
            view.show(gesture.drag(pointerOf(event)));
        }
    }

    private void release(MouseEvent event) {
        Gesture finished = gesture;
        if (finished == null) {
            return;
        }
        view.end();
        if (dragging) {
            finished.drop(pointerOf(event));
        } else {
            finished.click(pointerOf(event));
        }
    }

    /** A drag beyond the edge brings more of the graph into view. */
    private void scrollTowards(Position pixel) {
        Position inside = new Position(
                Math.max(0, Math.min(view.getWidth(), pixel.x())), Math.max(0, Math.min(view.getHeight(), pixel.y())));
        if (inside.distanceTo(pixel) > 0) {
            view.look(view.viewport().panned(pixel.towards(inside).times(EDGE_SCROLL_PIXELS)));
        }
    }

    private void showMenu(ContextMenuEvent event) {
        view.requestFocus();
        hover.leave();
        if (event.isKeyboardTrigger()) {
            menu.showForSelection();
        } else if (!view.drawing().isAwaitingLayout()) {
            menu.showFor(view.viewport().toGraph(new Position(event.getX(), event.getY())));
        }
        event.consume();
    }

    private void scroll(ScrollEvent event) {
        hover.leave();
        if (event.isShortcutDown()) {
            zoom(Math.exp(event.getDeltaY() * ZOOM_PER_SCROLLED_PIXEL), event.getX(), event.getY());
        } else {
            view.look(view.viewport().panned(new Position(event.getDeltaX(), event.getDeltaY())));
        }
        event.consume();
    }

    private void zoom(double factor, double x, double y) {
        view.look(view.viewport().zoomed(view.viewport().zoom() * factor, new Position(x, y)));
    }

    private Position pixelOf(MouseEvent event) {
        Point2D local = view.sceneToLocal(event.getSceneX(), event.getSceneY());
        return new Position(local.getX(), local.getY());
    }

    private Pointer pointerOf(MouseEvent event) {
        return new Pointer(
                view.viewport().toGraph(pixelOf(event)),
                event.isShiftDown() || event.isShortcutDown(),
                event.isAltDown());
    }
}
