package org.nmpcgraph.calibration;

import java.util.List;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.leastsquares.DefaultMethod;
import org.nmpcgraph.calibration.paper.PaperMethod;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.rules.WellFormedness;
import org.nmpcgraph.model.Measurements;
import org.nmpcgraph.model.ScalingChoice;
import org.nmpcgraph.model.Structure;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.Clock;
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
        BoundData data = BoundData.of(graph, table);
        List<String> mismatches = Bindings.of(graph, table).mismatches().stream()
                .map(Bindings.Mismatch::message)
                .toList();
        DataChecks checks = new DataChecks(graph, data);
        checks.requireSomethingToLearn(mismatches);
        List<String> warnings = Stream.of(mismatches, data.notices(), checks.warnings())
                .flatMap(List::stream)
                .toList();

        BoundData history = data.slice(0, Measurements.lastRow(graph, data) + 1);
        Clock clock = history.time().clock();
        Structure structure = new Structure(graph);
        FitProblem problem =
                FitProblem.of(Network.compile(structure, ScalingChoice.of(structure, history, clock)), history, clock);
        BestSoFar best = new BestSoFar(problem, feed);
        Ensemble ensemble = switch (options.method()) {
            case DEFAULT -> DefaultMethod.fit(problem, options.seed(), workers, feed, best);
            case PAPER -> PaperMethod.fit(problem, options.seed(), workers, feed, best);
        };
        feed.begin("Measuring forecast errors");
        return new ModelAssembly(problem, ensemble, best, workers)
                .assemble(clock, history.time().on(clock)[0], warnings);
    }
}
