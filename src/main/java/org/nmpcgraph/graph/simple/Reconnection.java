package org.nmpcgraph.graph.simple;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.edit.Connector;
import org.nmpcgraph.graph.edit.Copying;
import org.nmpcgraph.graph.edit.Influences;
import org.nmpcgraph.graph.edit.Inputs;
import org.nmpcgraph.graph.edit.Insertion;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.edit.Stencil;

/** Moves one end of an arrow to another parameter. It keeps its kind, its direction and all that was said about it. */
public final class Reconnection {
    private final Graph graph;
    private final CausalArrow arrow;
    private final Set<Link> drawn;
    private final Connector connector;

    public Reconnection(Graph graph, CausalArrow arrow) {
        this.graph = graph;
        this.arrow = arrow;
        drawn = new CausalView(graph).arrows().stream().map(CausalArrow::key).collect(Collectors.toSet());
        connector = new Connector(graph);
    }

    /** Why the arrow cannot join these two, or empty if it can. */
    public Optional<String> refusal(String cause, String effect) {
        if (drawn.contains(new Link(cause, effect, 0))) {
            return Optional.of("An arrow joins these two already.");
        }
        List<Coupling.Kind> allowed = connector.couplingsBetween(cause, effect).stream()
                .filter(kind -> !cause.equals(effect) || kind != Coupling.Kind.SYNCHRONOUS)
                .toList();
        return arrow.strands().stream().allMatch(strand -> allowed.contains(strand.kindIn(graph)))
                ? Optional.empty()
                : Optional.of("It cannot follow itself without a delay.");
    }

    /** Only a driver's arrow can have a delay, so any other loses it. */
    public Graph between(String cause, String effect) {
        boolean hasOwnFunctions = arrow.handles().stream()
                .map(handle -> graph.get(handle.target()))
                .allMatch(reader -> reader instanceof Coupling || ComponentType.MODULATOR.matches(reader));
        return effect.equals(arrow.effect()) && hasOwnFunctions ? reading(cause) : redrawn(cause, effect);
    }

    private Graph reading(String cause) {
        Graph result = graph;
        for (Link handle : arrow.handles()) {
            if (graph.get(handle.target()) instanceof Coupling) {
                Coupling first = LinkPatterns.first(graph, handle.target());
                result = result.with(first.withInput(cause)
                        .withDelay(delayFrom(cause, first))
                        .withPosition(null));
            } else {
                result = Inputs.reading(result, handle.target(), handle.source(), cause);
            }
        }
        return result;
    }

    private Graph redrawn(String cause, String effect) {
        Graph result = new CausalView(graph).without(Set.of(), Set.of(arrow.key()));
        Set<String> done = new HashSet<>();
        for (CausalArrow.Strand strand : arrow.strands()) {
            Component old = graph.get(strand.handle().target());
            if (done.add(old.id())) {
                Graph coupled = Influences.couple(result, cause, strand.kindIn(graph), strand.signIn(graph), effect);
                if (old instanceof Coupling coupling) {
                    done.addAll(Ids.of(LinkPatterns.arms(graph, coupling.id())));
                    coupled = dressed(coupled, Influences.addedLink(result, coupled, cause), coupling);
                }
                result = coupled;
            }
        }
        return result;
    }

    /** Says of a new link all that was said of an old coupling. */
    private Graph dressed(Graph coupled, Link link, Coupling old) {
        Component reader = coupled.get(link.target());
        Coupling bare = (Coupling) (reader instanceof Coupling ? reader : Stencil.SYNCHRONOUS.newFor(coupled));
        Graph result = (reader instanceof Coupling ? coupled : Insertion.into(coupled, link, bare))
                .with(Copying.withId(
                        old.withKind(bare.kind())
                                .withVariant(bare.variant())
                                .withInput(link.source())
                                .withDelay(delayFrom(link.source(), LinkPatterns.first(graph, old.id())))
                                .withPosition(null),
                        bare.id()));
        result = LinkPatterns.withStages(
                result, bare.id(), LinkPatterns.stages(graph, old.id()).size());
        return LinkPatterns.isValley(graph, old.id()) ? LinkPatterns.valley(result, bare.id()) : result;
    }

    private Delay delayFrom(String cause, Coupling first) {
        return ((Parameter) graph.get(cause)).isDriver() ? first.delay() : Delay.NONE;
    }
}
