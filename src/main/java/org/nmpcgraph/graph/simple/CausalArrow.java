package org.nmpcgraph.graph.simple;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.edit.Arrow;
import org.nmpcgraph.graph.edit.LinkTrait;
import org.nmpcgraph.graph.words.Sentences;

/**
 * All that one parameter does to another with no third between them.
 *
 * @param strands the ways by which it does so; a valley has two
 * @param sign empty if it may both raise and lower
 * @param traits those of any coupling on the way
 */
public record CausalArrow(
        String cause, String effect, List<Strand> strands, Optional<Sign> sign, Set<LinkTrait> traits) {

    /** One way from the cause to the effect. It starts behind any hidden stages, and is never empty. */
    public record Strand(List<Link> path) {
        /** The link into the first coupling or operator, which bears the strand's direction and its finding. */
        public Link handle() {
            return path.get(0);
        }

        public Sign signIn(Graph graph) {
            return path.stream().map(link -> link.signIn(graph)).reduce(Sign.PLUS, Sign::times);
        }

        /** That of its first coupling with a memory, if it has one. */
        public Coupling.Kind kindIn(Graph graph) {
            return path.stream()
                    .flatMap(link -> graph.get(link.target()) instanceof Coupling coupling
                            ? Stream.of(coupling.kind())
                            : Stream.empty())
                    .filter(kind -> kind != Coupling.Kind.SYNCHRONOUS)
                    .findFirst()
                    .orElse(Coupling.Kind.SYNCHRONOUS);
        }
    }

    /** Stands for the arrow among links, as one straight from the cause to the effect. */
    public Link key() {
        return new Link(cause, effect, 0);
    }

    public List<Link> handles() {
        return strands.stream().map(Strand::handle).toList();
    }

    /** The ids of the components on its ways, in which no parameter is included but a second name. */
    public Stream<String> passed() {
        return strands.stream().flatMap(strand -> strand.path().stream()).map(Link::target);
    }

    /** Whether it is meant where these components and links of the graph are chosen. */
    public boolean isAmong(Graph graph, Set<String> components, Set<Link> links) {
        return links.contains(key())
                || handles().stream()
                        .anyMatch(handle -> links.contains(handle)
                                || (components.contains(handle.target())
                                        && graph.get(handle.target()) instanceof Coupling));
    }

    /** Whether how strongly it acts depends on another cause. */
    public boolean isModulated(Graph graph) {
        return passed().map(graph::get).anyMatch(ComponentType.MODULATOR::matches);
    }

    /** A second name has no direction to flip, and nor has a valley. */
    public boolean canFlip(Graph graph) {
        return sign.isPresent()
                && handles().stream().noneMatch(handle -> graph.get(handle.target()) instanceof Parameter);
    }

    public Graph flippedIn(Graph graph) {
        Graph result = graph;
        for (Link handle : handles()) {
            result = Arrow.of(graph, handle).flippedIn(result);
        }
        return result;
    }

    public List<String> sentences(Graph graph) {
        return handles().stream()
                .map(handle -> Sentences.of(graph, handle))
                .distinct()
                .toList();
    }
}
