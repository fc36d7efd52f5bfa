package org.nmpcgraph.ui.suggestions;

import java.util.List;
import java.util.Optional;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.improvement.Change;
import org.nmpcgraph.ui.document.Document;

/** An offer as it applies to the document: its first changes are accepted, and the rest are open. */
record Shortlist(Offer offer, int accepted) {

    static Optional<Shortlist> of(Offer offer, Document document) {
        return offer.acceptedIn(document).stream()
                .mapToObj(accepted -> new Shortlist(offer, accepted))
                .findFirst();
    }

    /** None while a graph is being drafted, since a draft takes all its changes. */
    List<Change> open() {
        return offer.request().isForDraft()
                ? List.of()
                : offer.changes().subList(accepted, offer.changes().size());
    }

    /** What an open change makes of the document's graph without those between, unless it builds on one of them. */
    Optional<Graph> alone(Change change) {
        return change.alone().get(accepted);
    }

    /** What accepting an open change gives: that change by itself where it can be, and else those above it too. */
    Pick pick(Change change) {
        return new Pick(change, alone(change).orElseGet(change::graph));
    }

    Optional<Pick> pickAll() {
        return open().stream().reduce((earlier, later) -> later).map(last -> new Pick(last, last.graph()));
    }

    boolean isSearching() {
        return offer.phase() == Offer.Phase.SEARCHING;
    }

    /** Whether a new search could find what this one was not given the time for. */
    boolean isCutShort() {
        return offer.phase() == Offer.Phase.STOPPED || offer.phase() == Offer.Phase.FAILED;
    }

    String summary() {
        if (offer.phase() == Offer.Phase.FAILED) {
            return offer.request().isForDraft() ? "No graph could be drafted." : "The search failed.";
        }
        if (offer.request().isForDraft()) {
            return "The draft takes each edit that the data support.";
        }
        String state = isCutShort() ? "The search was stopped. " : "";
        if (open().size() > 1) {
            return state + "Point at a suggestion to see it. Accept or refuse each by itself.";
        }
        if (open().size() == 1) {
            return state + "Point at the suggestion to see it. Nothing changes until you accept it.";
        }
        if (isSearching()) {
            return "Edits that the data support appear here. Nothing changes until you accept one.";
        }
        if (accepted > 0) {
            return state + "Your graph has all that was found.";
        }
        return isCutShort()
                ? "The search was stopped before it found anything."
                : "No edit forecasts better than chance would explain. A cause may be missing from the data.";
    }
}
