package org.nmpcgraph.graph;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.nmpcgraph.graph.edit.Arrow;
import org.nmpcgraph.graph.edit.Connector;
import org.nmpcgraph.graph.edit.Copying;
import org.nmpcgraph.graph.edit.Cure;
import org.nmpcgraph.graph.edit.Influences;
import org.nmpcgraph.graph.edit.Moves;
import org.nmpcgraph.graph.edit.Removal;
import org.nmpcgraph.graph.edit.Stencil;
import org.nmpcgraph.graph.rules.WellFormedness;

/** Edits a graph at random, as a restless user might. */
public final class RandomEdits {
    private final Random random;

    public RandomEdits(long seed) {
        random = new Random(seed);
    }

    public Graph graphAfter(int edits) {
        Graph graph = Sketch.soil();
        for (int edit = 0; edit < edits; edit++) {
            graph = next(graph);
        }
        return graph;
    }

    public Graph next(Graph graph) {
        List<Link> links = Link.allOf(graph);
        if (links.isEmpty()) {
            return Copying.paste(graph, Sketch.soil(), Position.ORIGIN);
        }
        String one = any(graph.components()).id();
        String other = any(graph.components()).id();
        Link link = any(links);
        return switch (random.nextInt(12)) {
            case 0, 1 -> graph.with(any(List.of(Stencil.values())).newFor(graph));
            case 2 -> Removal.components(graph, Set.of(one));
            case 3 -> random.nextBoolean() ? Removal.link(graph, link) : Removal.influence(graph, link);
            case 4 ->
                graph.get(link.target()) instanceof Parameter
                        ? graph
                        : Arrow.of(graph, link).flippedIn(graph);
            case 5 ->
                Copying.paste(graph, Copying.excerpt(graph, Set.copyOf(List.of(one, other))), new Position(20, 20));
            case 6 -> Moves.to(graph, Map.of(one, new Position(random.nextInt(900), random.nextInt(600))));
            case 7 -> cure(graph);
            default -> link(graph, one, other);
        };
    }

    /** Links two components if that is allowed. */
    public Graph link(Graph graph, String source, String target) {
        Connector connector = new Connector(graph);
        Sign sign = any(List.of(Sign.values()));
        if (connector.refusal(source, target).isPresent()) {
            return graph;
        }
        return connector.needsCoupling(source, target)
                ? Influences.couple(graph, source, any(connector.couplingsBetween(source, target)), sign, target)
                : connector.connect(source, target, sign);
    }

    private Graph cure(Graph graph) {
        List<Cure> cures = WellFormedness.check(graph).stream()
                .flatMap(problem -> Cure.of(graph, problem).stream())
                .toList();
        return cures.isEmpty() ? graph : any(cures).edit().apply(graph);
    }

    private <T> T any(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
