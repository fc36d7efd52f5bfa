package org.nmpcgraph.ui.canvas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.GraphView;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.edit.Moves;
import org.nmpcgraph.picture.layout.AutoLayout;
import org.nmpcgraph.picture.layout.Placement;
import org.nmpcgraph.picture.layout.Room;
import org.nmpcgraph.picture.layout.SimpleLayout;
import org.nmpcgraph.picture.notation.Diagram;
import org.nmpcgraph.picture.notation.Figure;

/**
 * Where everything of one graph stands in one view. A graph from a file without positions is laid out for display alone,
 * and its first edit takes the positions over.
 *
 * @param source the document's graph
 * @param placed the same with a position for every component, unless it awaits its first layout
 * @param diagram empty while it does
 */
record Arrangement(Graph source, GraphView view, boolean awaitsLayout, Graph placed, Diagram diagram) {
    static final Arrangement EMPTY = of(new Graph("", List.of()), GraphView.FULL, Map.of());

    /** The found positions serve where the graph has none of its own. */
    static Arrangement of(Graph source, GraphView view, Map<String, Position> found) {
        Map<String, Position> known = new HashMap<>(found);
        source.components().stream()
                .filter(component -> component.position() != null)
                .forEach(component -> known.remove(component.id()));
        Graph partly = known.isEmpty() ? source : Moves.to(source, known);
        if (AutoLayout.isMostlyUnplaced(partly)) {
            return new Arrangement(source, view, true, source, new Diagram(new Graph("", List.of())));
        }
        Graph placed = Placement.complete(partly);
        return new Arrangement(source, view, false, placed, Diagram.of(placed, view));
    }

    /** Adapts an edit of the diagram's graph, whose positions are those of the view that is shown. */
    UnaryOperator<Graph> asShown(UnaryOperator<Graph> edit) {
        if (view == GraphView.FULL || awaitsLayout) {
            return edit;
        }
        return graph -> {
            Graph edited = edit.apply(diagram.graph());
            return edited.equals(diagram.graph()) ? graph : SimpleLayout.stored(edited, graph);
        };
    }

    /** Finds room for what an edit added. The edit may start from the source, which lacks the found positions. */
    Graph settled(Graph edited) {
        if (awaitsLayout) {
            return edited;
        }
        Map<String, Position> displayed = new HashMap<>();
        for (Component component : source.components()) {
            if (component.position() == null
                    && edited.find(component.id())
                            .filter(kept -> kept.position() == null)
                            .isPresent()) {
                displayed.put(component.id(), new Figure(placed.get(component.id())).centre());
            }
        }
        Graph complete = Room.makeFor(Moves.to(edited, displayed));
        if (view == GraphView.FULL) {
            return complete;
        }
        Map<String, Position> pinned =
                new HashMap<>(SimpleLayout.pinned(complete, diagram.graph()).simplePositions());
        pinned.putAll(edited.simplePositions());
        return complete.withSimplePositions(pinned);
    }

    /** How another graph would look if an edit led to it. */
    Diagram diagramOf(Graph edited) {
        return awaitsLayout ? diagram : Diagram.of(settled(edited), view);
    }
}
