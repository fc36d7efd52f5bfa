package org.nmpcgraph.ui.document;

/** The tabs below the canvas, in their order. */
public enum Panel {
    PROBLEMS,
    DATA,
    CALIBRATION,
    PREDICTION,
    LOOPS
}
