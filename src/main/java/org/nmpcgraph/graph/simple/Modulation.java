package org.nmpcgraph.graph.simple;

import java.util.Optional;
import java.util.Set;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.edit.Connector;
import org.nmpcgraph.graph.edit.Insertion;
import org.nmpcgraph.graph.edit.LinkTrait;
import org.nmpcgraph.graph.edit.Stencil;

/** Lets a second cause decide how strongly an arrow acts, by a modulator of the two. */
public record Modulation(Graph graph, CausalArrow arrow) {

    /** Why the parameter cannot modulate the arrow, or empty if it can. */
    public Optional<String> refusal(String parameter) {
        if (arrow.strands().size() > 1) {
            return Optional.of("An arrow that acts in two ways cannot be modulated.");
        }
        Component reader = graph.get(strand().handle().target());
        if (reader instanceof Coupling && reader.law() != null) {
            return Optional.of("Its formula takes one input only.");
        }
        if (parameter.equals(arrow.cause())
                || (ComponentType.MODULATOR.matches(reader) && reader.sources().contains(parameter))) {
            return Optional.of("That is one of its inputs already.");
        }
        return parameter.equals(arrow.effect()) && strand().kindIn(graph) == Coupling.Kind.SYNCHRONOUS
                ? Optional.of("It cannot follow itself without a delay.")
                : Optional.empty();
    }

    /** The modulator takes the place of a plain arrow of the same kind that the parameter has to the same effect. */
    public Graph by(String parameter, Sign direction) {
        CausalView view = new CausalView(graph);
        Graph cleared = view.arrowBetween(parameter, arrow.effect())
                .filter(own -> own.strands().size() == 1
                        && own.traits().isEmpty()
                        && !own.isModulated(graph)
                        && own.strands().get(0).kindIn(graph) == strand().kindIn(graph))
                .map(own -> view.without(Set.of(), Set.of(own.key())))
                .orElse(graph);
        CausalArrow kept = new CausalView(cleared)
                .arrowBetween(arrow.cause(), arrow.effect())
                .orElseThrow();
        return new Modulation(cleared, kept).joinedBy(parameter, direction);
    }

    private Graph joinedBy(String parameter, Sign direction) {
        Graph result = graph;
        Link entry = strand().handle();
        Sign sign = direction.times(strand().signIn(graph));
        if (graph.get(entry.target()) instanceof Coupling coupling) {
            // A modulator can be neither late nor gradual, so a straight coupling ahead of it stays so.
            if (coupling.isDelayed() || LinkTrait.GRADUAL.holds(graph, coupling.id())) {
                Coupling ahead = ((Coupling) Stencil.SYNCHRONOUS.newFor(graph))
                        .withStraight(true)
                        .withDelay(coupling.delay());
                result = Insertion.into(graph.with(coupling.withDelay(Delay.NONE)), entry, ahead);
                entry = new Link(ahead.id(), coupling.id(), 0);
            }
            if (coupling.kind() == Coupling.Kind.SYNCHRONOUS) {
                return new Connector(result)
                        .connect(
                                parameter,
                                coupling.id(),
                                sign.times(coupling.variant().direction()));
            }
        }
        Component modulator = Stencil.MODULATOR.newFor(result);
        return new Connector(Insertion.into(result, entry, modulator)).connect(parameter, modulator.id(), sign);
    }

    public Coupling.Kind kind() {
        return strand().kindIn(graph);
    }

    private CausalArrow.Strand strand() {
        return arrow.strands().get(0);
    }
}
