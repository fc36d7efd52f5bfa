package org.nmpcgraph.calibration.control;

/** Unwinds a method to where it can hand over its best fit so far. */
public final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Stopped() {
        super(null, null, false, false);
    }
}
