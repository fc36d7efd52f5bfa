package org.nmpcgraph.calibration;

import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.calibration.control.Method;
import org.nmpcgraph.calibration.control.ProgressFeed;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.calibration.fitting.BestSoFar;
import org.nmpcgraph.calibration.fitting.DelaySearch;
import org.nmpcgraph.calibration.fitting.Starts;
import org.nmpcgraph.calibration.paper.PaperMethod;
import org.nmpcgraph.calibration.paper.PaperScope;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.calibration.problem.LawChecks;
import org.nmpcgraph.calibration.scoring.CategoryScores;
import org.nmpcgraph.calibration.scoring.Ensemble;
import org.nmpcgraph.calibration.scoring.RollingOrigins;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.rules.WellFormedness;
import org.nmpcgraph.model.statistics.Vectors;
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
        return calibrate(
                History.of(CategoryScores.settle(graph.withCategoryScores(Map.of()), table, workers), table),
                options,
                workers,
                feed);
    }

    /** The same for any records. If it is stopped, it hands over the best fit so far. */
    public static Calibration calibrate(History given, CalibrationOptions options, Workers workers, ProgressFeed feed) {
        boolean isPaper = options.method() == Method.PAPER;
        if (isPaper) {
            PaperScope.require(given);
        }
        LawChecks.require(given);
        History history = DelaySearch.settle(given, workers, feed);
        RollingOrigins origins = RollingOrigins.of(history, isPaper ? 1 : RollingOrigins.FOLDS);
        BestSoFar best = new BestSoFar(isPaper ? history.plainProblem() : history.problem(true, false), feed);
        Supplier<Ensemble> method = isPaper
                ? new PaperMethod(origins, options.seed(), workers, feed, best)::fit
                : new DefaultMethod(origins, options.seed(), workers, feed, best)::fit;
        best.offer(Starts.still(best.problem()));
        Ensemble ensemble = workers.unlessStopped(method)
                .orElseGet(() ->
                        Ensemble.untried(origins, best.problem(), best.get().orElseThrow(ModelAssembly::nothingRuns)));
        feed.begin("Measuring forecast errors");
        Calibration calibration = new ModelAssembly(ensemble, workers).assemble();
        feed.update(history.outputs(), Vectors.of(calibration.summary().outputs(), FitSummary.Output::error));
        return calibration;
    }
}
