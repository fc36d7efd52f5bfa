package org.nmpcgraph.ui.canvas;

import java.util.List;
import javafx.scene.input.KeyCombination;

/** One line of the help on working the canvas. */
public record Shortcut(String how, String what) {

    public static List<Shortcut> ofMouse() {
        return List.of(
                new Shortcut("Double-click the paper", "Add a parameter and name it"),
                new Shortcut("Drag from the palette", "Add a component, or put it into a link"),
                new Shortcut("Drag a component onto another", "Link them; so does a drag from its rim"),
                new Shortcut("Drag a link's end", "Reconnect it"),
                new Shortcut("Drag from a rim onto an arrow", "Modulate that arrow, in the simple view"),
                new Shortcut("Click an indicator arrow", "Flip it"),
                new Shortcut("Double-click a component", "Rename it, or change its kind"),
                new Shortcut("Shift+click, or drag on the paper", "Select several"),
                new Shortcut("Alt+drag", "Move without snapping"),
                new Shortcut("Wheel, middle button, or Space+drag", "Pan"),
                new Shortcut(shortcutKey() + "wheel, or pinch", "Zoom about the pointer"));
    }

    public static List<Shortcut> ofKeyboard() {
        return List.of(
                new Shortcut("N, Shift+N", "Add a measured or a latent parameter"),
                new Shortcut("L", "Link the selected component: arrow keys, then Enter"),
                new Shortcut("Enter, F2", "Rename it, or change its kind"),
                new Shortcut("I", "Select the links into it, one after another"),
                new Shortcut("F", "Flip the selected coupling or link"),
                new Shortcut("V", "Switch between the simple view and the full notation"),
                new Shortcut("Arrow keys", "Move the selection; with Shift, further"),
                new Shortcut(shortcutKey() + "arrow keys", "Select the neighbour; with Shift, add it"),
                new Shortcut("Page Down, Page Up", "Select the next or the previous component"),
                new Shortcut("Delete", "Delete the selection"),
                new Shortcut("Shift+F10", "Open the context menu"),
                new Shortcut("Escape", "Abandon the gesture or the text, or select nothing"));
    }

    /** "Ctrl+", or the command sign on a Mac. */
    private static String shortcutKey() {
        String withLetter = KeyCombination.valueOf("Shortcut+A").getDisplayText();
        return withLetter.substring(0, withLetter.length() - 1);
    }
}
