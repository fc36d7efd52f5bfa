package org.nmpcgraph.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Tells which components stand for one quantity. A parameter only names the output that feeds it, so the two are one
 * state variable, and so is every further parameter that reads that parameter.
 */
public final class StateVariables {
    private final Graph graph;
    private final Map<String, String> originById = new HashMap<>();
    private final Map<String, List<Parameter>> namesByOrigin = new LinkedHashMap<>();

    public StateVariables(Graph graph) {
        this.graph = graph;
        for (Parameter parameter : graph.parameters()) {
            String origin = trace(parameter);
            namesByOrigin.computeIfAbsent(origin, id -> new ArrayList<>()).add(parameter);
        }
    }

    /** The function or driver whose value a component carries. In a ring of parameters, one of them stands in. */
    public String originOf(String id) {
        return originById.getOrDefault(id, id);
    }

    /** The origins of the state variables that have a name, in the graph's order. */
    public Set<String> namedOrigins() {
        return Collections.unmodifiableSet(namesByOrigin.keySet());
    }

    /** Every parameter that names the component's state variable. */
    public List<Parameter> namesOf(String id) {
        return Collections.unmodifiableList(namesByOrigin.getOrDefault(originOf(id), List.of()));
    }

    /** Whether a component's state variable is a stock: an integral, or a sum of integrals that nothing else reads. */
    public boolean buildsUp(String id) {
        String origin = originOf(id);
        return Digraph.reach(
                        List.of(origin),
                        term -> ComponentType.SUMMATOR.matches(graph.get(term))
                                ? graph.get(term).sources()
                                : List.of())
                .stream()
                .map(graph::get)
                .allMatch(term -> (ComponentType.SUMMATOR.matches(term) || ComponentType.INTEGRATIVE.matches(term))
                        && (term.id().equals(origin)
                                || graph.consumersOf(term.id()).size() == 1));
    }

    private String trace(Parameter start) {
        Set<String> passed = new HashSet<>();
        Component current = start;
        while (!originById.containsKey(current.id())
                && current instanceof Parameter parameter
                && parameter.input() != null
                && passed.add(parameter.id())) {
            current = graph.get(parameter.input());
        }
        String origin = originOf(current.id());
        passed.forEach(id -> originById.put(id, origin));
        return origin;
    }
}
