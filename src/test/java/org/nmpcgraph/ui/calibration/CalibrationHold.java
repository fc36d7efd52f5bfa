package org.nmpcgraph.ui.calibration;

import java.util.concurrent.Semaphore;

/** Holds the window's calibrations at each report until it is closed, so that a test never races them. */
public final class CalibrationHold implements AutoCloseable {
    private final Semaphore passes = new Semaphore(0);

    CalibrationHold(Calibrating calibrating) {
        calibrating.setOnlooker(report -> passes.acquireUninterruptibly());
    }

    /** Call it on the JavaFX thread. */
    public static CalibrationHold of(CalibrationPanel panel) {
        return new CalibrationHold(panel.calibrating());
    }

    public boolean isHolding() {
        return passes.hasQueuedThreads();
    }

    public void passOneReport() {
        passes.release();
    }

    @Override
    public void close() {
        passes.release(Integer.MAX_VALUE / 2);
    }
}
