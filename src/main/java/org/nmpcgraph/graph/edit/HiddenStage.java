package org.nmpcgraph.graph.edit;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.Variant;

/**
 * A hidden first-order lag: a level that moves towards its input at a rate in proportion to the gap between them.
 *
 * @param entry brings the input into the level's unit
 */
public record HiddenStage(Coupling entry, Operator gap, Coupling rate, Parameter level) {
    /** The stage whose level a component is, if it has just that shape and nothing else reads its inner parts. */
    public static Optional<HiddenStage> endingIn(Graph graph, @Nullable String id) {
        if (id != null
                && graph.get(id) instanceof Parameter level
                && !level.measured()
                && level.input() != null
                && graph.get(level.input()) instanceof Coupling rate
                && isInner(graph, rate, Coupling.Kind.INTEGRATIVE)
                && rate.input() != null
                && graph.get(rate.input()) instanceof Operator gap
                && isGapTo(graph, gap, id)
                && graph.get(gap.inputs().get(0).from()) instanceof Coupling entry
                && isInner(graph, entry, Coupling.Kind.SYNCHRONOUS)) {
            return Optional.of(new HiddenStage(entry, gap, rate, level));
        }
        return Optional.empty();
    }

    private static boolean isGapTo(Graph graph, Operator gap, String level) {
        return gap.kind() == Operator.Kind.SUMMATOR
                && graph.consumersOf(gap.id()).size() == 1
                && gap.inputs().size() == 2
                && gap.inputs().get(0).sign() == Sign.PLUS
                && gap.inputs().get(1).equals(new Operator.Input(level, Sign.MINUS));
    }

    private static boolean isInner(Graph graph, Coupling coupling, Coupling.Kind kind) {
        return coupling.kind() == kind
                && coupling.straight()
                && coupling.variant() == Variant.PLUS_PLUS
                && graph.consumersOf(coupling.id()).size() == 1;
    }

    /** A stage behind a source, whose ids are free in the graph. */
    static HiddenStage newFor(Graph graph, String source, String name, Delay delay) {
        Parameter level = Parameter.of(Ids.fresh(Parameter.class, graph), UnusedNames.unused(graph, name))
                .withMeasured(false);
        Coupling entry = Coupling.of(
                        Ids.fresh(Coupling.class, graph), Coupling.Kind.SYNCHRONOUS, Variant.PLUS_PLUS, source)
                .withStraight(true)
                .withDelay(delay);
        Operator gap = Operator.of(
                Ids.fresh(Operator.class, graph),
                Operator.Kind.SUMMATOR,
                new Operator.Input(entry.id(), Sign.PLUS),
                new Operator.Input(level.id(), Sign.MINUS));
        Coupling rate = Coupling.of(
                        Ids.fresh(Coupling.class, graph.with(entry)),
                        Coupling.Kind.INTEGRATIVE,
                        Variant.PLUS_PLUS,
                        gap.id())
                .withStraight(true);
        return new HiddenStage(entry, gap, rate, level.withInput(rate.id()));
    }

    public List<Component> parts() {
        return List.of(entry, gap, rate, level);
    }
}
