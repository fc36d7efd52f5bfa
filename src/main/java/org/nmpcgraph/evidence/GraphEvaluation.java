package org.nmpcgraph.evidence;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.nmpcgraph.calibration.Calibration;
import org.nmpcgraph.calibration.CalibrationListener;
import org.nmpcgraph.calibration.CalibrationOptions;
import org.nmpcgraph.calibration.Calibrator;
import org.nmpcgraph.calibration.FitSummary;
import org.nmpcgraph.calibration.ProgressFeed;
import org.nmpcgraph.calibration.Workers;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.Table;

/** Calibrates a graph and judges it by the result: the one way in for the window and the command line. */
public final class GraphEvaluation {
    private GraphEvaluation() {}

    /**
     * Takes seconds to minutes, on threads of its own.
     *
     * @throws InputException if the graph is ill formed or the data do not suit it
     * @throws CancellationException if the listener cancels or the thread is interrupted
     */
    public static CalibratedModel run(
            Graph graph, Table table, CalibrationOptions options, CalibrationListener listener) {
        try (Workers workers = new Workers(options, listener)) {
            ProgressFeed feed = new ProgressFeed(workers, listener);
            Calibration calibration = Calibrator.calibrate(graph, table, options, workers, feed);
            List<LinkFinding> links = LinkFindings.findings(calibration, options.seed(), workers, feed);
            FitSummary summary = workers.stopped() ? calibration.summary().stopped() : calibration.summary();
            Assessment assessment =
                    Judge.assess(calibration, summary, links).adding(DelayWords.of(calibration.model()));
            feed.finish();
            return new CalibratedModel(calibration.model(), options, summary, assessment);
        }
    }
}
