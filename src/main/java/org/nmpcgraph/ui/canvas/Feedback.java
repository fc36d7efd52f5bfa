package org.nmpcgraph.ui.canvas;

import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.picture.notation.Diagram;
import org.nmpcgraph.picture.notation.DrawingSurface;
import org.nmpcgraph.picture.notation.Emphasis;

/**
 * What the canvas shows on top of, or in place of, the document while the user is at work.
 *
 * @param preview replaces the drawing's diagram
 * @param emphasis replaces that of the selection
 */
public record Feedback(
        @Nullable Diagram preview,
        @Nullable Emphasis emphasis,
        Consumer<DrawingSurface> overlay,
        @Nullable Hint hint) {
    public static final Feedback NONE = new Feedback(null, null, surface -> {}, null);

    /** A few words beside a point of the graph. */
    public record Hint(String text, Position near, boolean refusal) {}

    public Feedback previewing(Diagram newPreview) {
        return new Feedback(newPreview, emphasis, overlay, hint);
    }

    public Feedback emphasising(Emphasis newEmphasis) {
        return new Feedback(preview, newEmphasis, overlay, hint);
    }

    public Feedback emphasising(Set<String> components) {
        return emphasising(new Emphasis(components, Set.of(), false));
    }

    public Feedback overlaid(Consumer<DrawingSurface> newOverlay) {
        return new Feedback(preview, emphasis, overlay.andThen(newOverlay), hint);
    }

    public Feedback hinting(Hint newHint) {
        return new Feedback(preview, emphasis, overlay, newHint);
    }
}
