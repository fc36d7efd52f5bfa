package org.nmpcgraph.ui.suggestions;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Meaning;
import org.nmpcgraph.improvement.Change;
import org.nmpcgraph.improvement.Improvement;
import org.nmpcgraph.ui.document.Document;

/**
 * What the latest search has found. Its graphs form a chain, and it applies for as long as the document's graph is one
 * of them, so accepting and undoing only move along it.
 *
 * @param notes once the search has ended; if it failed, the reason
 */
record Offer(SearchRequest request, Phase phase, List<Change> changes, List<String> notes) {

    enum Phase {
        SEARCHING,
        STOPPED,
        FINISHED,
        FAILED
    }

    /** The changes are shown until the search has found its own. */
    static Offer begun(SearchRequest request, List<Change> kept) {
        return new Offer(request, Phase.SEARCHING, kept, List.of());
    }

    /** How many of the changes the document has; empty if it has other data, or a graph that is not in the chain. */
    OptionalInt acceptedIn(Document document) {
        if (!document.data().table().equals(Optional.of(request.table()))) {
            return OptionalInt.empty();
        }
        int place = Stream.concat(Stream.of(request.graph()), changes.stream().map(Change::graph))
                .map(Meaning::of)
                .toList()
                .lastIndexOf(Meaning.of(document.graph()));
        return place < 0 ? OptionalInt.empty() : OptionalInt.of(place);
    }

    Offer with(List<Change> newChanges) {
        return new Offer(request, phase, newChanges, notes);
    }

    Offer stopped() {
        return new Offer(request, Phase.STOPPED, changes, notes);
    }

    /** After a stop the list stays as the user saw it. */
    Offer endedWith(Improvement result) {
        return phase == Phase.SEARCHING
                ? new Offer(request, phaseOf(result), result.changes(), result.notes())
                : new Offer(request, phase, changes, result.notes());
    }

    /** The draft is now the user's graph, and its changes explain it. */
    Offer drafted(Improvement draft) {
        return new Offer(
                new SearchRequest(draft.graph(), request.table(), request.options(), List.of()),
                phaseOf(draft),
                draft.changes(),
                draft.notes());
    }

    Offer failed(String reason) {
        return new Offer(request, Phase.FAILED, changes, List.of(reason));
    }

    private static Phase phaseOf(Improvement result) {
        return result.stoppedEarly() ? Phase.STOPPED : Phase.FINISHED;
    }
}
