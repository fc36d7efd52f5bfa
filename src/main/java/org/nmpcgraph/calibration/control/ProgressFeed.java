package org.nmpcgraph.calibration.control;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nmpcgraph.graph.Parameter;

/** Gathers what the worker threads report, and passes it to the listener at a pace that a chart can follow. */
public final class ProgressFeed {
    private static final Duration PAUSE = Duration.ofMillis(20);

    private final Workers workers;
    private final CalibrationListener listener;
    private final Map<String, Double> errors = new LinkedHashMap<>();
    private String activity = "Starting";
    private double fraction;
    private Duration nextReport = Duration.ZERO;

    public ProgressFeed(Workers workers, CalibrationListener listener) {
        this.workers = workers;
        this.listener = listener;
    }

    public synchronized void begin(String newActivity) {
        activity = newActivity;
    }

    /** Moves the progress bar on by a share of its length. */
    public synchronized void advance(double share) {
        fraction = Math.min(1, fraction + share);
        reportIfDue();
    }

    public synchronized void finish() {
        fraction = 1;
        activity = "Done";
        nextReport = Duration.ZERO;
        reportIfDue();
    }

    public synchronized void update(List<Parameter> outputs, double[] outputErrors) {
        for (int output = 0; output < outputErrors.length; output++) {
            errors.put(outputs.get(output).id(), outputErrors[output]);
        }
        reportIfDue();
    }

    private void reportIfDue() {
        Duration elapsed = workers.elapsed();
        if (!errors.isEmpty() && elapsed.compareTo(nextReport) >= 0) {
            nextReport = elapsed.plus(PAUSE);
            listener.onProgress(new Progress(fraction, activity, elapsed, errors));
        }
    }
}
