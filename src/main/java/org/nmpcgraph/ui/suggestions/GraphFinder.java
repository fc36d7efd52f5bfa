package org.nmpcgraph.ui.suggestions;

import org.nmpcgraph.improvement.FirstDraft;
import org.nmpcgraph.improvement.Improvement;
import org.nmpcgraph.improvement.Improver;
import org.nmpcgraph.improvement.SearchListener;

/** The search, as the window calls it from a background thread. Tests put a scripted one in its place. */
@FunctionalInterface
public interface GraphFinder {

    GraphFinder IMPROVER = (request, listener) -> Improver.improve(
            request.isForDraft()
                    ? FirstDraft.of(request.table(), request.predicted())
                            .withHolidays(request.graph().holidays())
                            .steered(none -> request.graph().steering())
                    : request.graph(),
            request.table(),
            request.options(),
            listener);

    Improvement find(SearchRequest request, SearchListener listener);
}
