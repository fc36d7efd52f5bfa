package org.nmpcgraph.graph.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;

/** Copy and paste. What is copied is a graph of its own, so it can travel to another document. */
public final class Copying {
    private Copying() {}

    /** The chosen components with the links among them, including any coupling that only joins chosen ones. */
    public static Graph excerpt(Graph graph, Set<String> chosen) {
        Set<String> others = graph.components().stream()
                .filter(component -> !chosen.contains(component.id()) && !joins(graph, component, chosen))
                .map(Component::id)
                .collect(Collectors.toSet());
        Graph excerpt = Removal.components(graph, others);
        // Columns that come from the time alone mean the same beside any data.
        return excerpt.withDerivedColumns(graph.derivedColumns().stream()
                .filter(column -> column.kind().isOfTime()
                        && CalendarDrivers.driverOf(excerpt, column).isPresent())
                .toList());
    }

    /** Appends the excerpt, moved by {@code step}, with ids and names that are still free. */
    public static Graph paste(Graph graph, Graph excerpt, Position step) {
        Set<String> takenIds = new HashSet<>(Ids.of(graph.components()));
        Map<String, String> newIds = new HashMap<>();
        for (Component component : excerpt.components()) {
            String id = takenIds.contains(component.id())
                    ? Ids.fresh(component.getClass(), takenIds::contains)
                    : component.id();
            takenIds.add(id);
            newIds.put(component.id(), id);
        }
        Set<String> takenNames = UnusedNames.takenIn(graph);
        List<Component> components = new ArrayList<>(graph.components());
        for (Component original : excerpt.components()) {
            Component copy = withId(original, Objects.requireNonNull(newIds.get(original.id())));
            if (copy instanceof Parameter parameter) {
                String name = UnusedNames.unused(takenNames, parameter.name());
                takenNames.add(name);
                copy = parameter.withName(name);
            }
            components.add(
                    Inputs.rewired(Moves.by(copy, step), link -> Optional.ofNullable(newIds.get(link.source()))));
        }
        return graph.withComponents(components)
                .withDerivedColumns(Stream.concat(graph.derivedColumns().stream(), excerpt.derivedColumns().stream())
                        .distinct()
                        .toList());
    }

    private static boolean joins(Graph graph, Component component, Set<String> chosen) {
        return component instanceof Coupling coupling
                && coupling.input() != null
                && chosen.contains(coupling.input())
                && Ids.of(graph.consumersOf(coupling.id())).stream().anyMatch(chosen::contains);
    }

    public static Component withId(Component component, String id) {
        if (component instanceof Coupling old) {
            return new Coupling(
                    id,
                    old.kind(),
                    old.variant(),
                    old.input(),
                    old.straight(),
                    old.delay(),
                    old.law(),
                    old.position(),
                    old.note());
        }
        if (component instanceof Operator old) {
            return new Operator(id, old.kind(), old.inputs(), old.law(), old.position(), old.note());
        }
        Parameter old = (Parameter) component;
        return new Parameter(
                id,
                old.name(),
                old.measured(),
                old.input(),
                old.column(),
                old.unit(),
                old.range(),
                old.start(),
                old.between(),
                old.patterns(),
                old.position(),
                old.note());
    }
}
