package org.nmpcgraph.ui.canvas.popups;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.picture.TextDirection;
import org.nmpcgraph.ui.canvas.CanvasView;

/** What the canvas's popups share. */
final class CanvasPopups {
    private static final int LONGEST_NAME = 28;

    private CanvasPopups() {}

    static String nameOf(Graph graph, String id) {
        return Labels.shortened(Labels.of(graph, id), LONGEST_NAME);
    }

    /** An item whose text, which may hold the user's names, is shown exactly as it is. */
    static MenuItem item(String text, @Nullable Node graphic, Runnable action) {
        MenuItem item = new MenuItem(TextDirection.leftToRight(text), graphic);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** Shows the items as the one thing under way on the canvas. */
    static void show(CanvasView view, List<MenuItem> items, Position at) {
        ContextMenu menu = new ContextMenu(items.toArray(MenuItem[]::new));
        menu.getStyleClass().add("canvas-menu");
        // By the time that the menu hides, its chosen item may have begun something else.
        Runnable hide = menu::hide;
        menu.setOnHidden(event -> view.end(hide));
        view.begin(hide);
        Point2D screen = view.toScreen(at);
        menu.show(view, screen.getX(), screen.getY());
        menu.getSkin().getNode().lookup(".menu-item").requestFocus();
    }
}
