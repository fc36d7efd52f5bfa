package org.nmpcgraph.evidence;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.nmpcgraph.calibration.Calibration;
import org.nmpcgraph.calibration.Calibrator;
import org.nmpcgraph.calibration.FitSummary;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.calibration.control.ProgressFeed;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.model.Model;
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
            List<ArrowTests.Result> tests = ArrowTests.run(calibration.ensemble(), options.seed(), workers, feed);
            FitSummary summary = workers.stopped() ? calibration.summary().stopped() : calibration.summary();
            Model model = calibration.model();
            List<Skill> skills = Skill.allOf(calibration.ensemble());
            Assessment assessment = Judge.assess(graph, summary, skills, LinkFindings.of(model, tests, true));
            if (assessment.verdict() == Verdict.UNDETERMINED) {
                assessment = Judge.assess(graph, summary, skills, LinkFindings.of(model, tests, false));
            }
            assessment = assessment
                    .adding(DelayWords.of(model))
                    .adding(PatternWords.of(model))
                    .withConstants(ConstantRanges.of(calibration));
            feed.finish();
            return new CalibratedModel(calibration.model(), options, summary, assessment);
        }
    }
}
