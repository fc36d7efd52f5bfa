package org.nmpcgraph.api;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.nmpcgraph.calibration.CalibrationListener;
import org.nmpcgraph.calibration.CalibrationOptions;
import org.nmpcgraph.evidence.GraphEvaluation;
import org.nmpcgraph.files.GraphFile;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.graph.rules.WellFormedness;
import org.nmpcgraph.improvement.Improver;
import org.nmpcgraph.improvement.SearchListener;

/** A hypothesis about what drives what. */
public final class NmpcGraph {
    private final Graph graph;

    NmpcGraph(Graph graph) {
        this.graph = graph;
    }

    /** A message for each error. The graph is well formed if there is none. */
    public List<String> check() {
        return WellFormedness.check(graph).stream()
                .filter(Problem::isError)
                .map(Problem::message)
                .toList();
    }

    /**
     * Learns the functions with the default options, on all cores.
     *
     * @throws CancellationException if the thread is interrupted
     */
    public NmpcModel calibrate(NmpcData history) {
        return new NmpcModel(
                GraphEvaluation.run(graph, history.table, CalibrationOptions.defaults(), CalibrationListener.SILENT));
    }

    /**
     * Looks for the edits that the data support, with the default options, on all cores.
     *
     * @throws CancellationException if the thread is interrupted
     */
    public NmpcImprovement improve(NmpcData history) {
        return new NmpcImprovement(
                Improver.improve(graph, history.table, CalibrationOptions.defaults(), SearchListener.QUIET));
    }

    public void write(Path file) {
        GraphFile.write(file, graph);
    }
}
