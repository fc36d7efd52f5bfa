package org.nmpcgraph.graph.edit;

import java.util.ArrayList;
import java.util.List;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Variant;

/**
 * One indicator arrow.
 *
 * @param index the number of an operator's input; on a coupling, {@link #INPUT} or {@link #OUTPUT}
 */
public record Arrow(String component, int index) {
    public static final int INPUT = 0;
    public static final int OUTPUT = 1;

    /** The arrow that reverses a link into a coupling or operator. */
    public static Arrow of(Graph graph, Link link) {
        return new Arrow(link.target(), graph.get(link.target()) instanceof Coupling ? OUTPUT : link.index());
    }

    /** Two falling arrows would say the same as two rising ones, so a coupling that falls flips to {@code ++}. */
    public Graph flippedIn(Graph graph) {
        Component owner = graph.get(component);
        if (owner instanceof Coupling coupling) {
            Variant falling = index == INPUT ? Variant.MINUS_PLUS : Variant.PLUS_MINUS;
            return graph.with(
                    coupling.withVariant(coupling.variant() == Variant.PLUS_PLUS ? falling : Variant.PLUS_PLUS));
        }
        Operator operator = (Operator) owner;
        List<Operator.Input> inputs = new ArrayList<>(operator.inputs());
        Operator.Input input = inputs.get(index);
        inputs.set(index, new Operator.Input(input.from(), input.sign().flipped()));
        return graph.with(operator.withInputs(inputs));
    }
}
