package org.nmpcgraph.graph.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.Variant;

/** Rewrites what a component reads, whatever its type. */
public final class Inputs {
    private Inputs() {}

    /** Lets a component read one source in place of another. */
    public static Graph reading(Graph graph, String id, String before, String after) {
        return graph.with(
                rewired(graph.get(id), link -> Optional.of(link.source().equals(before) ? after : link.source())));
    }

    /** Replaces each source by what {@code replacement} gives for its link, and drops it where that is empty. */
    static Component rewired(Component component, Function<Link, Optional<String>> replacement) {
        List<Link> links = Link.into(component);
        if (component instanceof Operator operator) {
            return operator.withInputs(links.stream()
                    .flatMap(link -> replacement.apply(link).stream()
                            .map(source -> new Operator.Input(
                                    source, operator.inputs().get(link.index()).sign())))
                    .toList());
        }
        String input = links.stream().findFirst().flatMap(replacement).orElse(null);
        return component instanceof Coupling coupling
                ? coupling.withInput(input)
                : ((Parameter) component).withInput(input);
    }

    static Operator plus(Operator operator, Operator.Input input) {
        List<Operator.Input> inputs = new ArrayList<>(operator.inputs());
        inputs.add(input);
        return operator.withInputs(inputs);
    }

    static Variant variantFor(Sign direction) {
        return direction == Sign.PLUS ? Variant.PLUS_PLUS : Variant.PLUS_MINUS;
    }
}
