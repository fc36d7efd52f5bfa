package org.nmpcgraph.picture.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Digraph;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.loops.Tangles;

/**
 * Chooses the links that run against the flow of the picture, so that the rest has no cycle. Readers expect a loop to
 * end in the quantity that it explains, so links that leave a measured parameter are the first to turn back.
 */
final class FeedbackLinks {
    private FeedbackLinks() {}

    static Set<Link> of(Graph graph) {
        Set<Link> feedback = new HashSet<>();
        for (List<String> tangle : Tangles.among(graph, component -> true)) {
            Set<String> members = Set.copyOf(tangle);
            List<Link> links = tangle.stream()
                    .flatMap(id -> Link.into(graph.get(id)).stream())
                    .filter(link -> members.contains(link.source()))
                    .sorted(Comparator.comparingInt(link -> readinessToTurn(graph, link)))
                    .toList();
            Map<String, List<String>> forward = new HashMap<>();
            for (Link link : links) {
                if (Digraph.reach(List.of(link.target()), id -> forward.getOrDefault(id, List.of()))
                        .contains(link.source())) {
                    feedback.add(link);
                    onwardFromCoupling(graph, link.target()).ifPresent(feedback::add);
                } else {
                    forward.computeIfAbsent(link.source(), id -> new ArrayList<>())
                            .add(link.target());
                }
            }
        }
        return feedback;
    }

    private static int readinessToTurn(Graph graph, Link link) {
        if (!(graph.get(link.source()) instanceof Parameter parameter)) {
            return 0;
        }
        boolean stored = parameter.sources().stream().map(graph::get).anyMatch(ComponentType.INTEGRATIVE::matches);
        return 1 + (stored ? 2 : 0) + (parameter.measured() ? 1 : 0);
    }

    /** A coupling that only carries feedback into an operator sits on the way back, beside the loop that it closes. */
    private static Optional<Link> onwardFromCoupling(Graph graph, String id) {
        List<Component> consumers = graph.consumersOf(id);
        return graph.get(id) instanceof Coupling && consumers.size() == 1 && consumers.get(0) instanceof Operator
                ? Link.into(consumers.get(0)).stream()
                        .filter(link -> link.source().equals(id))
                        .findFirst()
                : Optional.empty();
    }
}
