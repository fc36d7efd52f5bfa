package org.nmpcgraph.graph;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One line of the drawing: {@code source} feeds the input number {@code index} of {@code target}. */
public record Link(String source, String target, int index) {

    public static List<Link> into(Component target) {
        List<String> sources = target.sources();
        List<Link> links = new ArrayList<>(sources.size());
        for (int index = 0; index < sources.size(); index++) {
            links.add(new Link(sources.get(index), target.id(), index));
        }
        return links;
    }

    public static List<Link> allOf(Graph graph) {
        List<Link> links = new ArrayList<>();
        graph.components().forEach(component -> links.addAll(into(component)));
        return links;
    }

    public boolean existsIn(Graph graph) {
        return graph.find(target).map(Link::into).orElse(List.of()).contains(this);
    }

    /** Whether the target's output rises or falls with this input. */
    public Sign signIn(Graph graph) {
        Component component = graph.get(target);
        if (component instanceof Operator operator) {
            return operator.inputs().get(index).sign();
        }
        return component instanceof Coupling coupling ? coupling.variant().direction() : Sign.PLUS;
    }

    /** Whether the target's output rises or falls with the nearest cause that has a name, through any couplings between. */
    public Sign netSignIn(Graph graph) {
        Sign sign = signIn(graph);
        Set<String> passed = new HashSet<>();
        String id = source;
        while (id != null
                && passed.add(id)
                && graph.get(id) instanceof Coupling coupling
                && graph.consumersOf(id).stream().noneMatch(Parameter.class::isInstance)) {
            sign = sign.times(coupling.variant().direction());
            id = coupling.input();
        }
        return sign;
    }
}
