package org.nmpcgraph.graph;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What a graph claims, apart from how it is laid out, ordered and annotated. Equal meanings calibrate alike. */
public record Meaning(Set<Component> components, List<DerivedColumn> derivedColumns, String holidays) {
    public static Meaning of(Graph graph) {
        return new Meaning(
                graph.components().stream()
                        .map(component -> component.withPosition(null).withNote(""))
                        .collect(Collectors.toUnmodifiableSet()),
                graph.derivedColumns(),
                graph.holidays());
    }
}
