package org.nmpcgraph.graph.rules;

import java.util.List;

/**
 * Something wrong with a graph.
 *
 * @param code stable, for scripts
 * @param components the ids concerned, the culprit first; empty if it is the graph as a whole
 * @param message plain words that name the components and say what to do
 */
public record Problem(String code, Severity severity, List<String> components, String message) {
    public Problem {
        components = List.copyOf(components);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }
}
