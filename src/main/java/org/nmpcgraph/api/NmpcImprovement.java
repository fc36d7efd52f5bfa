package org.nmpcgraph.api;

import java.util.List;
import java.util.stream.Stream;
import org.nmpcgraph.files.DataLink;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Steering;
import org.nmpcgraph.improvement.Change;
import org.nmpcgraph.improvement.Improvement;
import org.nmpcgraph.improvement.Twin;
import org.nmpcgraph.picture.layout.Room;

/** A graph that a search found, and how it differs from the one that the search began with. */
public final class NmpcImprovement {
    private final Improvement improvement;
    private final List<DataLink> links;

    private final Graph start;

    NmpcImprovement(Graph start, Improvement improvement, List<DataLink> links) {
        this.start = start;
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
        return Stream.concat(
                        improvement.notes().stream(),
                        improvement.changes().stream()
                                .flatMap(change -> change.questions().stream())
                                .map(Twin::question))
                .toList();
    }

    /** The graph that the search began with, which now remembers that one of the changes, counted from 0, is refused. */
    public NmpcGraph refusing(int change) {
        Steering steering = improvement
                .graph()
                .steering()
                .with(improvement.changes().get(change).refusal());
        Graph graph = start.steered(earlier -> steering);
        return new NmpcGraph(graph, links, DataLink.readingsOf(graph, links).files());
    }
}
