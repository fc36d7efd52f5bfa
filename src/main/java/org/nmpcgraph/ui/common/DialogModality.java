package org.nmpcgraph.ui.common;

import java.util.function.Function;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.control.Dialog;
import javafx.scene.input.InputEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Modality;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the user from a window while its dialog is open. On Linux, JavaFX's own modality also pins the window's size,
 * which makes window managers un-maximise it, so there the window's input is held back instead.
 */
public final class DialogModality {
    private static final boolean PINS_THE_OWNER = System.getProperty("os.name").startsWith("Linux");

    private DialogModality() {}

    /** Runs one of the system's own dialogs, which is given no owner where it would pin it. */
    public static <T> @Nullable T showOver(Window owner, Function<@Nullable Window, @Nullable T> dialog) {
        if (!PINS_THE_OWNER) {
            return dialog.apply(owner);
        }
        EventHandler<Event> barrier = Event::consume;
        raise(barrier, owner);
        try {
            return dialog.apply(null);
        } finally {
            lower(barrier, owner);
        }
    }

    static void block(Window owner, Dialog<?> dialog) {
        if (!PINS_THE_OWNER) {
            return;
        }
        dialog.initModality(Modality.NONE);
        Window own = dialog.getDialogPane().getScene().getWindow();
        EventHandler<Event> barrier = event -> {
            event.consume();
            if (event.getEventType() == MouseEvent.MOUSE_PRESSED || event instanceof WindowEvent) {
                own.requestFocus();
            }
        };
        own.addEventHandler(WindowEvent.WINDOW_SHOWING, event -> raise(barrier, owner));
        own.addEventHandler(WindowEvent.WINDOW_HIDING, event -> lower(barrier, owner));
    }

    private static void raise(EventHandler<Event> barrier, Window window) {
        window.addEventFilter(InputEvent.ANY, barrier);
        window.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, barrier);
    }

    private static void lower(EventHandler<Event> barrier, Window window) {
        window.removeEventFilter(InputEvent.ANY, barrier);
        window.removeEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, barrier);
    }
}
