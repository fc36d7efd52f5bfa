package org.nmpcgraph.ui.canvas.links;

import java.util.Optional;
import java.util.Set;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.edit.Insertion;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.edit.LinkTrait;
import org.nmpcgraph.graph.edit.Stencil;
import org.nmpcgraph.ui.canvas.Drawing;

/**
 * Says more about one link, each time as one undo step. A link straight into an operator has no coupling to say it of,
 * and gets a straight one with the first edit.
 *
 * @param graph the drawing's, with that coupling if it takes one
 */
public record LinkEditor(Drawing drawing, Graph graph, String couplingId) {

    /** Empty for a link that only names or adds up what other links do. */
    public static Optional<LinkEditor> of(Drawing drawing, Link link) {
        return of(drawing, drawing.graph(), link);
    }

    /** The same in a graph that is yet to replace the drawing's. */
    public static Optional<LinkEditor> of(Drawing drawing, Graph graph, Link link) {
        if (graph.get(link.target()) instanceof Coupling coupling) {
            return Optional.of(new LinkEditor(drawing, graph, coupling.id()));
        }
        if (graph.get(link.source()) instanceof Coupling coupling) {
            return Optional.of(new LinkEditor(drawing, graph, coupling.id()))
                    .filter(editor -> coupling.input() != null);
        }
        if (graph.get(link.target()) instanceof Operator
                && graph.get(link.source()) instanceof Parameter
                && !LinkPatterns.stageParts(graph).contains(link.target())) {
            Coupling coupling = ((Coupling) Stencil.SYNCHRONOUS.newFor(graph)).withStraight(true);
            return Optional.of(new LinkEditor(drawing, Insertion.into(graph, link, coupling), coupling.id()));
        }
        return Optional.empty();
    }

    public boolean holds(LinkTrait trait) {
        return trait.holds(graph, couplingId) && hasOwnCoupling();
    }

    /** Why the trait cannot be switched; empty if it can. */
    public Optional<String> obstacle(LinkTrait trait) {
        return trait == LinkTrait.STRAIGHT && !hasOwnCoupling()
                ? Optional.of("An operator's input has no curve of its own.")
                : trait.obstacle(graph, couplingId);
    }

    public int stages() {
        return LinkPatterns.stages(graph, couplingId).size();
    }

    /** The coupling that carries the delay. */
    public Coupling first() {
        return LinkPatterns.first(graph, couplingId);
    }

    /** The graph in which the link has these traits too. */
    public Graph with(Set<LinkTrait> traits) {
        Graph result = graph;
        for (LinkTrait trait : traits) {
            result = trait.holds(result, couplingId) ? result : trait.switched(result, couplingId);
        }
        return result;
    }

    public void toggle(LinkTrait trait) {
        apply(trait.switched(graph, couplingId));
    }

    public void setStages(int count) {
        apply(LinkPatterns.withStages(graph, couplingId, count));
    }

    public void setDelay(Delay delay) {
        apply(LinkPatterns.delayed(graph, couplingId, delay));
    }

    private boolean hasOwnCoupling() {
        return drawing.graph().find(couplingId).isPresent();
    }

    private void apply(Graph edited) {
        if (!edited.equals(graph)) {
            boolean linkWasSelected = drawing.selectedLink().isPresent();
            drawing.insert("Change link", stale -> edited);
            if (linkWasSelected) {
                drawing.select(Set.of(couplingId));
            }
        }
    }
}
