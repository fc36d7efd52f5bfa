package org.nmpcgraph.calibration.control;

import java.util.concurrent.CancellationException;

/** Watches and steers a calibration. It is called from worker threads, and must return quickly. */
@FunctionalInterface
public interface CalibrationListener {
    CalibrationListener SILENT = progress -> {};

    /** What the user wants. */
    enum Decision {
        CONTINUE,
        /** Ends with the best model so far. */
        STOP_AND_KEEP,
        /** Ends with a {@link CancellationException}. */
        CANCEL
    }

    /** Called by one thread at a time, and at most fifty times a second. */
    void onProgress(Progress progress);

    /** Polled very often, by several threads at once. */
    default Decision decision() {
        return Decision.CONTINUE;
    }

    /** Throws a {@link CancellationException} if the user cancels or the thread is interrupted. */
    default void checkCancelled() {
        if (decision() == Decision.CANCEL || Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
