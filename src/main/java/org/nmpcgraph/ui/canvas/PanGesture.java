package org.nmpcgraph.ui.canvas;

/** Drags the paper, so that the point that was grabbed stays under the pointer. */
record PanGesture(CanvasView view, Pointer start) implements Gesture {
    @Override
    public Feedback drag(Pointer pointer) {
        view.look(view.viewport()
                .panned(pointer.at().minus(start.at()).times(view.viewport().zoom())));
        return Feedback.NONE;
    }

    @Override
    public void drop(Pointer pointer) {
        drag(pointer);
    }
}
