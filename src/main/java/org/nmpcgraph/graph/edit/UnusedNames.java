package org.nmpcgraph.graph.edit;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;

/** Finds names that no parameter has yet. */
public final class UnusedNames {
    private UnusedNames() {}

    /** The wish itself if it is free, and otherwise the wish with the first free number. */
    public static String unused(Graph graph, String wish) {
        return unused(takenIn(graph), wish);
    }

    public static String unused(Set<String> taken, String wish) {
        String name = wish;
        for (int number = 2; taken.contains(name); number++) {
            name = wish + " " + number;
        }
        return name;
    }

    static Set<String> takenIn(Graph graph) {
        return graph.parameters().stream().map(Parameter::name).collect(Collectors.toCollection(HashSet::new));
    }
}
