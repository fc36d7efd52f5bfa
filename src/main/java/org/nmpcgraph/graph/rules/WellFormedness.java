package org.nmpcgraph.graph.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.StateVariables;

/** Checks a graph against every {@link Rule}. A graph with no error can be compiled and calibrated. */
public final class WellFormedness {
    private WellFormedness() {}

    /** Every problem at once, errors first. What merely follows from a loose end is not reported again. */
    public static List<Problem> check(Graph graph) {
        List<Problem> problems = new ArrayList<>();
        StateVariables variables = new StateVariables(graph);
        new WiringRules(graph, variables, problems::add).check();
        new ParameterRules(graph, variables, problems::add).check();
        new PathRules(graph, problems::add).check();
        new LawRules(graph, variables, problems::add).check();
        problems.sort(Comparator.comparing(Problem::severity));
        return List.copyOf(problems);
    }

    /** Throws an {@link InputException} that lists every error, if there is one. */
    public static void require(Graph graph) {
        require(check(graph), "The graph is not well formed:");
    }

    /** The same for any problems, under a heading. */
    public static void require(List<Problem> problems, String heading) {
        String errors = problems.stream()
                .filter(Problem::isError)
                .map(problem -> "\n  " + problem.message() + " [" + problem.code() + "]")
                .collect(Collectors.joining());
        if (!errors.isEmpty()) {
            throw new InputException(heading + errors);
        }
    }
}
