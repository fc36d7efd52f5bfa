package org.nmpcgraph.picture.shape;

import java.util.List;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Digraph;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.model.Model;

/** Says what a large change of a function's output would be, so that a negligible one is not drawn as a steep line. */
final class Yardstick {
    private static final double SPREADS_IN_A_SPAN = 4;

    private Yardstick() {}

    /** The span of the quantity or sum that the output ends up in; zero for a rate, which has none to compare with. */
    static double of(Model model, String id) {
        Graph graph = model.graph();
        if (ComponentType.INTEGRATIVE.matches(graph.get(id))) {
            return 0;
        }
        return Digraph.reach(
                        List.of(id),
                        from -> Ids.of(graph.consumersOf(from).stream()
                                .filter(consumer -> !ComponentType.of(consumer).isLearned())
                                .toList()))
                .stream()
                .mapToDouble(carrier -> spanOf(model, carrier))
                .max()
                .orElse(0);
    }

    private static double spanOf(Model model, String id) {
        double span = model.lead().usual().containsKey(id)
                ? SPREADS_IN_A_SPAN * model.lead().usual(id).spread()
                : 0;
        for (Component reader : model.graph().consumersOf(id)) {
            if (model.coverage().containsKey(reader.id()) && !ComponentType.DIFFERENTIAL.matches(reader)) {
                Coverage coverage = new Coverage(
                        model.coverageOf(reader.id(), reader.sources().indexOf(id)));
                span = Math.max(span, coverage.at(1) - coverage.at(0));
            }
        }
        return span;
    }
}
