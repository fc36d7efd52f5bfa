package org.nmpcgraph.ui.suggestions;

import org.nmpcgraph.improvement.Improvement;
import org.nmpcgraph.improvement.Improver;
import org.nmpcgraph.improvement.SearchListener;

/** The search, as the window calls it from a background thread. Tests put a scripted one in its place. */
@FunctionalInterface
public interface GraphFinder {

    GraphFinder IMPROVER = (request, listener) -> request.isForDraft()
            ? Improver.draft(request.table(), request.predicted(), request.options(), listener)
            : Improver.improve(request.graph(), request.table(), request.options(), listener);

    Improvement find(SearchRequest request, SearchListener listener);
}
