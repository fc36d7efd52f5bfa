package org.nmpcgraph.calibration;

import java.util.concurrent.CancellationException;
import org.nmpcgraph.calibration.leastsquares.DefaultMethod;
import org.nmpcgraph.calibration.leastsquares.DelaySearch;
import org.nmpcgraph.calibration.paper.PaperMethod;
import org.nmpcgraph.calibration.paper.PaperScope;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.rules.WellFormedness;
import org.nmpcgraph.series.Table;

/** Checks a graph and its history, hands them to the chosen method, and makes a model of what it finds. */
public final class Calibrator {
    private Calibrator() {}

    /**
     * Calibrates.
     *
     * @throws InputException if the graph is ill formed or the data do not suit it
     * @throws CancellationException if the listener cancels
     */
    public static Calibration calibrate(
            Graph graph, Table table, CalibrationOptions options, Workers workers, ProgressFeed feed) {
        WellFormedness.require(graph);
        if (options.method() == Method.PAPER) {
            PaperScope.require(graph);
        }
        UsableHistory history = DelaySearch.settle(UsableHistory.of(graph, table), workers, feed);
        FitProblem problem = history.problem();
        BestSoFar best = new BestSoFar(problem, feed);
        Ensemble ensemble = switch (options.method()) {
            case DEFAULT -> DefaultMethod.fit(problem, options.seed(), workers, feed, best);
            case PAPER -> PaperMethod.fit(problem, options.seed(), workers, feed, best);
        };
        feed.begin("Measuring forecast errors");
        Calibration calibration = new ModelAssembly(problem, ensemble, best, workers)
                .assemble(history.data(), history.clock(), history.warnings());
        feed.update(
                problem.outputs(),
                calibration.summary().outputs().stream()
                        .mapToDouble(FitSummary.Output::error)
                        .toArray());
        return calibration;
    }
}
