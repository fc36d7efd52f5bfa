package org.nmpcgraph.ui.canvas.popups;

import java.util.Set;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** The keys that end a text edit, on the canvas and in the inspector alike. */
public final class FieldKeys {
    private static final Set<KeyCode> EDITING_LETTERS =
            Set.of(KeyCode.A, KeyCode.C, KeyCode.V, KeyCode.X, KeyCode.Y, KeyCode.Z);

    private FieldKeys() {}

    /** Enter keeps the text and Escape drops it. A shortcut such as Save keeps it first, so that it is saved too. */
    public static void install(TextInputControl field, Runnable keep, Runnable drop) {
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                drop.run();
                event.consume();
            } else if (event.getCode() == KeyCode.ENTER && !event.isShiftDown() && !event.isShortcutDown()) {
                keep.run();
                event.consume();
            } else if (isCommand(event)) {
                keep.run();
            }
        });
    }

    private static boolean isCommand(KeyEvent event) {
        KeyCode key = event.getCode();
        // Windows reports AltGr, which types letters, as Control with Alt.
        boolean shortcut = event.isShortcutDown() && !event.isAltDown();
        return key.isFunctionKey()
                || (shortcut && (key == KeyCode.ENTER || (key.isLetterKey() && !EDITING_LETTERS.contains(key))));
    }
}
