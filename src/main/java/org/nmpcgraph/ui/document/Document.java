package org.nmpcgraph.ui.document;

import java.util.List;
import org.nmpcgraph.graph.Graph;

/** All that the user works on. It is immutable, so undo is a list of documents and a background task needs no lock. */
public record Document(Graph graph, Dataset data) {
    public static final Document BLANK = of(new Graph("", List.of()));

    public static Document of(Graph graph) {
        return new Document(graph, Dataset.NONE);
    }

    public Document withGraph(Graph newGraph) {
        return new Document(newGraph, data);
    }

    public Document withData(Dataset newData) {
        return new Document(graph, newData);
    }
}
