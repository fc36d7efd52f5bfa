package org.nmpcgraph.ui.common;

import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;

/**
 * Gives a dialog room for its content. Under a window manager, JavaFX can lose the height of the first dialog that it
 * opens; a least size prevents that, but holds only for a dialog that can be resized.
 */
final class DialogSize {
    private static final double GREATEST_SHARE_OF_SCREEN = 0.85;

    /** The least height includes the title bar, whose size is not known before it is shown. */
    private static final double ROOM_FOR_FRAME = 32;

    private DialogSize() {}

    static void keepRoomIn(Dialog<?> dialog) {
        DialogPane pane = dialog.getDialogPane();
        Stage stage = (Stage) pane.getScene().getWindow();
        dialog.setResizable(true);
        stage.yProperty().subscribe((before, after) -> Platform.runLater(() -> keepInReach(stage)));
        stage.addEventHandler(WindowEvent.WINDOW_SHOWING, event -> {
            pane.applyCss();
            Rectangle2D screen = Screen.getPrimary().getVisualBounds();
            double width = pane.prefWidth(-1);
            stage.setMinWidth(Math.min(width, GREATEST_SHARE_OF_SCREEN * screen.getWidth()));
            stage.setMinHeight(
                    Math.min(pane.prefHeight(width) + ROOM_FOR_FRAME, GREATEST_SHARE_OF_SCREEN * screen.getHeight()));
        });
    }

    /** The same first dialog can lose its place, and land with its title bar above the screen. */
    private static void keepInReach(Stage stage) {
        if (stage.isShowing()
                && Screen.getScreensForRectangle(stage.getX(), stage.getY(), stage.getWidth(), 1)
                        .isEmpty()) {
            Window owner = stage.getOwner();
            stage.setX(owner.getX() + (owner.getWidth() - stage.getWidth()) / 2);
            stage.setY(owner.getY() + Math.max(0, owner.getHeight() - stage.getHeight()) / 2);
        }
    }
}
