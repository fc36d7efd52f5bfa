package org.nmpcgraph.ui.canvas.gestures;

import org.nmpcgraph.ui.canvas.CanvasView;
import org.nmpcgraph.ui.canvas.Feedback;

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
