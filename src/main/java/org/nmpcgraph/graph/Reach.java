package org.nmpcgraph.graph;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What can be reached along the links. Results include the starts and come nearest first. */
public final class Reach {
    private Reach() {}

    public static Set<String> downstream(Graph graph, Collection<? extends Component> starts) {
        return Digraph.reach(Ids.of(starts), id -> Ids.of(graph.consumersOf(id)));
    }

    /** For all that lies upstream of a component, whether it raises or lowers that along the shortest way. */
    public static Map<String, Sign> signsUpstream(Graph graph, String id) {
        Map<String, Sign> signs = new LinkedHashMap<>(Map.of(id, Sign.PLUS));
        for (String reached : upstream(graph, List.of(graph.get(id)))) {
            Component component = graph.get(reached);
            Sign onward = signs.getOrDefault(reached, Sign.PLUS);
            if (component instanceof Operator operator) {
                operator.inputs().forEach(input -> signs.putIfAbsent(input.from(), onward.times(input.sign())));
            } else {
                Sign own = component instanceof Coupling coupling
                        ? coupling.variant().direction()
                        : Sign.PLUS;
                component.sources().forEach(source -> signs.putIfAbsent(source, onward.times(own)));
            }
        }
        return signs;
    }

    public static Set<String> upstream(Graph graph, Collection<? extends Component> starts) {
        return Digraph.reach(Ids.of(starts), id -> graph.get(id).sources());
    }
}
