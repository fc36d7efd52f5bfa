package org.nmpcgraph.api;

import java.util.List;
import org.nmpcgraph.files.DataLink;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.improvement.Change;
import org.nmpcgraph.improvement.Improvement;
import org.nmpcgraph.picture.layout.Room;

/** A graph that a search found, and how it differs from the one that the search began with. */
public final class NmpcImprovement {
    private final Improvement improvement;
    private final List<DataLink> links;

    NmpcImprovement(Improvement improvement, List<DataLink> links) {
        this.links = links;
        this.improvement = improvement;
    }

    public NmpcGraph graph() {
        Graph graph = Room.makeIfPlaced(improvement.graph());
        return new NmpcGraph(graph, links, DataLink.readingsOf(graph, links).files());
    }

    /** A sentence for each edit, in the order in which they were made. */
    public List<String> changes() {
        return improvement.changes().stream().map(Change::sentence).toList();
    }

    /** The first graph's error on the latest rows, which did not choose the edits, over the standard deviation. */
    public double errorBefore() {
        return improvement.errorBefore();
    }

    /** The same error of the graph that was found. */
    public double errorAfter() {
        return improvement.errorAfter();
    }

    /** Such as which columns were left out, and why. */
    public List<String> notes() {
        return improvement.notes();
    }
}
