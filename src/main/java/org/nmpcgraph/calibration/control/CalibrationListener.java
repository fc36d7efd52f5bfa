package org.nmpcgraph.calibration.control;

/** Watches and steers a calibration. It is called from worker threads, and must return quickly. */
@FunctionalInterface
public interface CalibrationListener {
    CalibrationListener SILENT = progress -> {};

    /** What the user wants. */
    enum Decision {
        CONTINUE,
        /** Ends with the best model so far. */
        STOP_AND_KEEP,
        /** Ends with a {@link java.util.concurrent.CancellationException}. */
        CANCEL
    }

    /** Called by one thread at a time, and at most fifty times a second. */
    void onProgress(Progress progress);

    /** Polled very often, by several threads at once. */
    default Decision decision() {
        return Decision.CONTINUE;
    }
}
