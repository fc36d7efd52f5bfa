package org.nmpcgraph.ui.suggestions;

import org.nmpcgraph.graph.Graph;

/** Dresses a suggested graph in the user's own, which may have been moved and annotated since the search began. */
final class Adoption {

    private Adoption() {}

    /** What is new is left without a position. */
    static Graph of(Graph suggested, Graph present) {
        return suggested
                .withName(present.name())
                .steered(earlier -> present.steering())
                .withSimplePositions(present.simplePositions())
                .withComponents(suggested.components().stream()
                        .map(component -> present.find(component.id())
                                .map(own ->
                                        component.withPosition(own.position()).withNote(own.note()))
                                .orElseGet(() -> component.withPosition(null)))
                        .toList());
    }
}
