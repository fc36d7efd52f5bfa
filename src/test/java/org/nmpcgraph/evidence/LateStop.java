package org.nmpcgraph.evidence;

import org.nmpcgraph.calibration.Calibrator;
import org.nmpcgraph.calibration.Countdown;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.calibration.control.ProgressFeed;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.Table;

/** Stops a calibration while its links are tested. Whole runs first count the checkpoints before and after. */
public final class LateStop {
    private static final CalibrationOptions OPTIONS = CalibrationOptions.defaults();

    private final Graph graph;
    private final Table history;
    private final Countdown fit = Countdown.endless();
    private final Countdown whole = Countdown.endless();
    private final CalibratedModel finished;

    public LateStop(Graph graph, Table history) {
        this.graph = graph;
        this.history = history;
        try (Workers workers = new Workers(OPTIONS, fit)) {
            Calibrator.calibrate(graph, history, OPTIONS, workers, new ProgressFeed(workers, fit));
        }
        finished = GraphEvaluation.run(graph, history, OPTIONS, whole);
    }

    public CalibratedModel finished() {
        return finished;
    }

    /** After a share of the link tests. */
    public CalibratedModel stoppedAfter(double share) {
        long checkpoints = fit.passed() + (long) (share * (whole.passed() - fit.passed()));
        return GraphEvaluation.run(
                graph, history, OPTIONS, new Countdown(CalibrationListener.Decision.STOP_AND_KEEP, checkpoints));
    }
}
