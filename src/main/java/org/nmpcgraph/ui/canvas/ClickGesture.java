package org.nmpcgraph.ui.canvas;

/** A click that edits, on an indicator arrow or a finding. A drag moves the component, as anywhere else on it. */
record ClickGesture(MoveGesture move, Runnable edit) implements Gesture {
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
            edit.run();
        }
    }
}
