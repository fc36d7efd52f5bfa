package org.nmpcgraph.picture.notation;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.ComponentType;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.edit.Moves;
import org.nmpcgraph.graph.simple.CausalArrow;

/** Another graph shown over the present one: what it adds or changes as ghosts, and what it drops faded. */
public final class Proposal {
    private static final Emphasis FADED = new Emphasis(Set.of(), Set.of(), true);

    private final Diagram proposed;
    private final Diagram dropped;
    private final Emphasis ghosts;

    /** Both diagrams are in the same view. */
    public Proposal(Diagram present, Diagram proposed) {
        this.proposed = proposed;
        Map<String, Position> moved = proposed.figures().stream().collect(Collectors.toMap(Figure::id, Figure::centre));
        dropped = present.preview(Moves.to(present.graph(), moved)).beyond(proposed);
        Diagram added = proposed.beyond(present);
        Set<String> components = proposed.figures().stream()
                .filter(figure -> present.find(figure.id())
                        .filter(old -> gistOf(old.component()).equals(gistOf(figure.component())))
                        .isEmpty())
                .map(Figure::id)
                .collect(Collectors.toSet());
        Set<List<Object>> arrows = present.arcs().stream()
                .map(arc -> gistOf(arc.arrow(), present.graph()))
                .collect(Collectors.toSet());
        Stream<Link> changedArrows = proposed.arcs().stream()
                .map(Arc::arrow)
                .filter(arrow -> !arrows.contains(gistOf(arrow, proposed.graph())))
                .map(CausalArrow::key);
        ghosts = Emphasis.ofGhosts(
                components,
                Stream.concat(added.routes().stream().map(Route::link), changedArrows)
                        .collect(Collectors.toSet()));
    }

    /** What a component says by itself, wherever it stands and whatever it reads. */
    private static Object gistOf(Component component) {
        if (component instanceof Coupling coupling) {
            return coupling.withInput(null).withPosition(null);
        }
        return component instanceof Parameter parameter
                ? parameter.withInput(null).withPosition(null)
                : ComponentType.of(component);
    }

    private static List<Object> gistOf(CausalArrow arrow, Graph graph) {
        List<Object> readers = arrow.handles().stream()
                .map(handle -> (Object) List.of(handle.source(), gistOf(graph.get(handle.target()))))
                .toList();
        return List.of(arrow.key(), arrow.sign(), arrow.traits(), readers);
    }

    /** The ids of the new and changed components, and the new links. */
    public Emphasis ghosts() {
        return ghosts;
    }

    public Diagram dropped() {
        return dropped;
    }

    public Rectangle2D bounds(double margin) {
        return dropped.figures().isEmpty()
                ? proposed.bounds(margin)
                : proposed.bounds(margin).createUnion(dropped.bounds(margin));
    }

    /** Findings and problems belong to the present graph, and are left out. */
    public void paint(DrawingSurface surface, Annotations annotations, double zoom, Rectangle2D area) {
        Annotations plain = Annotations.NONE.with(Map.of(), annotations.sparklines());
        new Painter(surface, plain, FADED, zoom).paint(dropped, area);
        new Painter(surface, plain, ghosts, zoom).paint(proposed, area);
    }
}
