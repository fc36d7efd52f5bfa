package org.nmpcgraph.model.simulation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.structure.Scaling;
import org.nmpcgraph.model.structure.Structure;

/**
 * The nodes of a {@link Network} in the user's units and on the model's clock, for writing them in another language.
 *
 * @param valueNodes by state variable, the entry that holds its value
 */
public record NodeListing(List<Entry> entries, Map<String, Integer> valueNodes) {

    /**
     * One node. A function is its owner's, and a sum has no constant.
     *
     * @param takesDisturbances whether the owner's disturbances add to it, before its range applies
     */
    public record Entry(
            String owner,
            NodeRole role,
            Operation operation,
            List<Term> inputs,
            Optional<Signal> signal,
            Range range,
            boolean takesDisturbances) {}

    /** An entry that another reads. A function ignores the weight. */
    public record Term(int entry, double weight) {}

    /** Takes how far ahead a differential coupling looks, on the model's clock. */
    public static NodeListing of(Structure structure, Scaling scaling, double instant) {
        Scaling unscaled = scaling.withScales(
                scaling.scales().keySet().stream().collect(Collectors.toMap(id -> id, id -> Scale.IDENTITY)));
        return new NetworkCompiler(structure, unscaled, instant).list();
    }

    static Entry entryOf(Node node, NodeRole role, List<Signal> signals, Range range) {
        return new Entry(
                node.owner(),
                role,
                node.operation(),
                IntStream.range(0, node.inputs().length)
                        .mapToObj(edge -> new Term(node.inputs()[edge], node.weights()[edge]))
                        .toList(),
                node.operation() == Operation.SIGNAL ? Optional.of(signals.get(node.slot())) : Optional.empty(),
                // The node's own limits are rounded to suit standard scores.
                node.range().equals(Range.UNBOUNDED) ? node.range() : range,
                node.takesDisturbances());
    }

    public int valueOf(String variable) {
        return Objects.requireNonNull(valueNodes.get(variable), variable);
    }
}
