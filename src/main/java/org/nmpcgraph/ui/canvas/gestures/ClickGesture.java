package org.nmpcgraph.ui.canvas.gestures;

import java.util.function.Consumer;
import org.nmpcgraph.ui.canvas.Feedback;

/** A click that edits, on an indicator arrow or a finding. A drag does what it would do beside it. */
public record ClickGesture(Gesture dragging, Consumer<Pointer> onClick) implements Gesture {

    /** On a component, which the click also selects. */
    public ClickGesture(MoveGesture move, Runnable edit) {
        this(move, pointer -> {
            move.click(pointer);
            if (!pointer.extending()) {
                edit.run();
            }
        });
    }

    @Override
    public Feedback drag(Pointer pointer) {
        return dragging.drag(pointer);
    }

    @Override
    public void drop(Pointer pointer) {
        dragging.drop(pointer);
    }

    @Override
    public void click(Pointer pointer) {
        onClick.accept(pointer);
    }
}
