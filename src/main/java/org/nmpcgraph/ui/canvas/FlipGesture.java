package org.nmpcgraph.ui.canvas;

import org.nmpcgraph.graph.edit.Arrow;

/** A click on an indicator arrow flips it. A drag moves its component, as anywhere else on it. */
record FlipGesture(Drawing drawing, Arrow arrow, MoveGesture move) implements Gesture {
    @Override
    public Feedback drag(Pointer pointer) {
        return move.drag(pointer);
    }

    @Override
    public void drop(Pointer pointer) {
        move.drop(pointer);
    }

    @Override
    public void click(Pointer pointer) {
        move.click(pointer);
        if (!pointer.extending()) {
            drawing.edit("Flip Arrow", arrow::flippedIn);
        }
    }
}
