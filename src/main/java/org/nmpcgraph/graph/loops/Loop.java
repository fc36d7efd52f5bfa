package org.nmpcgraph.graph.loops;

import java.util.List;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Sentences;

/**
 * A closed path that passes no component twice.
 *
 * @param links in the order of travel
 * @param reinforcing whether a rise comes back as a further rise; otherwise the loop is balancing
 * @param delayed whether a coupling with memory lies on it
 */
public record Loop(List<Link> links, boolean reinforcing, boolean delayed) {

    static Loop of(Graph graph, List<Link> links) {
        Sign polarity = links.stream().map(link -> link.signIn(graph)).reduce(Sign.PLUS, Sign::times);
        boolean delayed = links.stream()
                .anyMatch(link -> ComponentType.of(graph.get(link.target())).hasMemory());
        return new Loop(List.copyOf(links), polarity == Sign.PLUS, delayed);
    }

    public List<String> components() {
        return links.stream().map(Link::target).toList();
    }

    /** "Moisture → Evaporation → Moisture". */
    public String describe(Graph graph) {
        List<String> names = components().stream()
                .filter(id -> graph.get(id) instanceof Parameter)
                .map(id -> Sentences.heading(graph, id))
                .toList();
        return names.isEmpty()
                ? "Through " + Labels.of(graph, links.get(0).target())
                : String.join(" → ", names) + " → " + names.get(0);
    }
}
