package org.nmpcgraph.ui.document;

import java.util.List;
import org.nmpcgraph.graph.Graph;

/** All that the user works on. It is immutable, so undo is a list of documents and a background task needs no lock. */
public record Document(Graph graph, Dataset data, List<MissingData> missingData) {
    public static final Document BLANK = of(new Graph("", List.of()));

    public Document {
        missingData = List.copyOf(missingData);
    }

    public static Document of(Graph graph) {
        return new Document(graph, Dataset.NONE, List.of());
    }

    public Document withGraph(Graph newGraph) {
        return new Document(newGraph, data, missingData);
    }

    /** A file of the same name as a missing one takes its place. */
    public Document withData(Dataset newData) {
        List<String> names = newData.sources().stream().map(DataSource::name).toList();
        List<MissingData> stillMissing = missingData.stream()
                .filter(missing -> !names.contains(missing.link().name()))
                .toList();
        return new Document(graph, newData, stillMissing);
    }

    public Document withMissingData(List<MissingData> newMissing) {
        return new Document(graph, data, newMissing);
    }

    public Document without(MissingData settled) {
        return withMissingData(
                missingData.stream().filter(other -> !other.equals(settled)).toList());
    }
}
