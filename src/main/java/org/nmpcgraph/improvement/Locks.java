package org.nmpcgraph.improvement;

import java.util.Optional;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.edit.LinkPatterns;

/** What a search must leave alone: whatever the user has locked or given a formula, with the stages that make it gradual. */
final class Locks {
    private Locks() {}

    static boolean cover(Graph graph, Component component) {
        return component.law() != null || graph.steering().locked().contains(component.id());
    }

    static boolean holdIn(Graph before, Graph after) {
        return before.components().stream()
                .filter(own -> cover(before, own))
                .flatMap(own -> Stream.concat(
                        Stream.of(own),
                        own instanceof Coupling
                                ? LinkPatterns.stages(before, own.id()).stream()
                                        .flatMap(stage -> stage.parts().stream())
                                : Stream.of()))
                .allMatch(own -> after.find(own.id()).equals(Optional.of(own)));
    }
}
