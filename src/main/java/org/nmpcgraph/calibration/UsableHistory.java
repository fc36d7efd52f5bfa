package org.nmpcgraph.calibration;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.model.Measurements;
import org.nmpcgraph.model.ScalingChoice;
import org.nmpcgraph.model.Structure;
import org.nmpcgraph.model.simulation.Network;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.Clock;
import org.nmpcgraph.series.KnownDrivers;
import org.nmpcgraph.series.Table;

/**
 * The rows of a table that a graph can be fitted to.
 *
 * @param warnings what the user should know about them
 */
public record UsableHistory(BoundData data, Clock clock, FitProblem problem, List<String> warnings) {
    /**
     * Takes a well-formed graph.
     *
     * @throws InputException if the data do not suit it
     */
    public static UsableHistory of(Graph graph, Table table) {
        BoundData given = BoundData.of(graph, table);
        List<String> mismatches = Bindings.of(graph, table).mismatches().stream()
                .map(Bindings.Mismatch::message)
                .toList();
        new DataChecks(graph, given).requireSomethingToLearn(mismatches);
        KnownDrivers known = KnownDrivers.of(graph, table);
        BoundData founded = known.withoutOtherOutputs(given);
        new DataChecks(graph, founded).requireSomethingToLearn(known.notices());
        BoundData data = founded.slice(known.firstRow(), Measurements.lastRow(graph, founded) + 1);
        Clock clock = data.time().clock();
        Structure structure = new Structure(graph);
        Network network = Network.compile(structure, ScalingChoice.of(structure, data, clock));
        List<String> warnings = Stream.of(
                        mismatches, given.notices(), known.notices(), new DataChecks(graph, data).warnings())
                .flatMap(List::stream)
                .toList();
        return new UsableHistory(data, clock, FitProblem.of(network, data, clock), warnings);
    }

    /** The same rows, read with these delays by the couplings whose delay is learned. */
    public UsableHistory withLearnedDelays(Map<String, Double> delays) {
        Network network = problem.network();
        Network delayed = Network.compile(network.structure(), network.scaling().withLearnedDelays(delays));
        return new UsableHistory(data, clock, FitProblem.of(delayed, data, clock), warnings);
    }
}
