package org.nmpcgraph.ui;

import javafx.geometry.Rectangle2D;
import javafx.stage.Stage;

/** The size at which the window opens. */
final class WindowSize {
    private static final double WIDTH = 1440;
    private static final double HEIGHT = 900;

    /** Some desktops add the title bar to the height, and push the status line off the screen. */
    private static final double ROOM_FOR_FRAME = 40;

    private WindowSize() {}

    static void fit(Stage stage, Rectangle2D screen) {
        stage.setWidth(Math.min(WIDTH, screen.getWidth()));
        stage.setHeight(Math.min(HEIGHT, screen.getHeight() - ROOM_FOR_FRAME));
        stage.setMinWidth(1024);
        stage.setMinHeight(600);
    }
}
