package org.nmpcgraph.ui.suggestions;

import java.util.List;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.Table;

/**
 * What a search starts from.
 *
 * @param predicted the columns to draft a graph for; empty if it is the given graph that is to be improved
 */
public record SearchRequest(Graph graph, Table table, CalibrationOptions options, List<String> predicted) {

    public SearchRequest {
        predicted = List.copyOf(predicted);
    }

    boolean isForDraft() {
        return !predicted.isEmpty();
    }
}
