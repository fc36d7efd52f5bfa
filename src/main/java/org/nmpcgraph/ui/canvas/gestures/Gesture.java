package org.nmpcgraph.ui.canvas.gestures;

import org.nmpcgraph.ui.canvas.Feedback;

/**
 * What one press of the mouse does. It ends in a click or in a drop, and changes the document and the selection only
 * then, so that abandoning it takes no more than forgetting it.
 */
public interface Gesture {
    Feedback drag(Pointer pointer);

    /** The button is released after a drag. */
    void drop(Pointer pointer);

    /** The button is released where it was pressed. */
    default void click(Pointer pointer) {}
}
