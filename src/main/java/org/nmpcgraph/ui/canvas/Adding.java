package org.nmpcgraph.ui.canvas;

import java.util.Optional;
import java.util.Set;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.edit.Insertion;
import org.nmpcgraph.graph.edit.Stencil;
import org.nmpcgraph.picture.layout.Placement;
import org.nmpcgraph.picture.notation.Figure;
import org.nmpcgraph.ui.canvas.gestures.Snap;
import org.nmpcgraph.ui.canvas.popups.NameEditor;

/** Puts new components on the canvas. A parameter joins the graph once it has its name, in the same undo step. */
public record Adding(CanvasView view) {

    /** Adds it at a free place in the middle of the view. */
    public void add(Stencil stencil) {
        Position middle = view.viewport().toGraph(view.viewport().middle());
        Graph graph = view.diagram().graph();
        Position onGrid = Snap.onGrid(middle);
        add(stencil, Placement.near(graph, stencil.newFor(graph), onGrid), Optional.empty());
    }

    public void add(Stencil stencil, Position position, Optional<Link> into) {
        Component component = stencil.newFor(view.drawing().graph()).withPosition(position);
        if (component instanceof Parameter parameter) {
            NameEditor.open(view, parameter, name -> commit(parameter.withName(name), into));
        } else {
            commit(component, into);
        }
    }

    public void commit(Component component, Optional<Link> into) {
        Graph before = view.diagram().graph();
        boolean covers =
                view.diagram().figures().stream().anyMatch(other -> other.touches(new Figure(component).bounds(0)));
        // In a link, a component that has no position gets a gap opened for it.
        Component placed = covers
                ? component.withPosition(
                        into.isPresent() ? null : Placement.near(before, component, new Figure(component).centre()))
                : component;
        view.insert(
                "Add",
                graph -> into.map(link -> Insertion.into(graph, link, placed)).orElseGet(() -> graph.with(placed)));
        view.drawing().select(Set.of(placed.id()));
    }
}
