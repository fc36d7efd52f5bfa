package org.nmpcgraph.ui;

import javafx.beans.property.ObjectProperty;
import javafx.geometry.Rectangle2D;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.nmpcgraph.ui.layout.WindowLayout;

/** The size at which the window opens: as it was left, as far as the screen allows. */
final class WindowSize {
    private static final double LEAST_WIDTH = 1024;
    private static final double LEAST_HEIGHT = 600;

    /** Some desktops add the title bar to the height, and push the status line off the screen. */
    private static final double ROOM_FOR_FRAME = 40;

    private WindowSize() {}

    static void fit(Stage stage, Rectangle2D screen, ObjectProperty<WindowLayout.Frame> remembered) {
        WindowLayout.Frame last = remembered.get();
        stage.setWidth(Math.min(Math.max(LEAST_WIDTH, last.width()), screen.getWidth()));
        stage.setHeight(Math.min(Math.max(LEAST_HEIGHT, last.height()), screen.getHeight() - ROOM_FOR_FRAME));
        stage.setMinWidth(LEAST_WIDTH);
        stage.setMinHeight(LEAST_HEIGHT);
        stage.setMaximized(last.maximised());
        stage.addEventHandler(
                WindowEvent.WINDOW_HIDING,
                event -> remembered.set(
                        stage.isMaximized()
                                ? new WindowLayout.Frame(last.width(), last.height(), true)
                                : new WindowLayout.Frame(stage.getWidth(), stage.getHeight(), false)));
    }
}
