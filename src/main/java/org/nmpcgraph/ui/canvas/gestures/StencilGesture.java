package org.nmpcgraph.ui.canvas.gestures;

import java.util.Optional;
import java.util.Set;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.edit.Stencil;
import org.nmpcgraph.picture.notation.Emphasis;
import org.nmpcgraph.picture.notation.Route;
import org.nmpcgraph.ui.canvas.Adding;
import org.nmpcgraph.ui.canvas.CanvasView;
import org.nmpcgraph.ui.canvas.Feedback;
import org.nmpcgraph.ui.canvas.Handles;

/** Carries a new component from the palette. Dropped on a link, it goes into that link. */
public record StencilGesture(CanvasView view, Stencil stencil) implements Gesture {
    @Override
    public Feedback drag(Pointer pointer) {
        if (!view.viewport().shows(pointer.at())) {
            return Feedback.NONE;
        }
        Snap snap = snap(pointer);
        Graph graph = view.diagram().graph();
        Component ghost = stencil.newFor(graph).withPosition(snap.position());
        Optional<Link> link = linkAt(pointer);
        Feedback feedback = Feedback.NONE
                .previewing(view.diagram().preview(graph.with(ghost)))
                .emphasising(new Emphasis(Set.of(ghost.id()), link.map(Set::of).orElse(Set.of()), false))
                .overlaid(surface -> snap.paintGuides(surface, view.viewport()));
        return link.isEmpty()
                ? feedback
                : feedback.hinting(new Feedback.Hint(
                        "Release to put it into this link", pointer.at().plus(0, 20), false));
    }

    @Override
    public void drop(Pointer pointer) {
        if (view.viewport().shows(pointer.at())) {
            new Adding(view).add(stencil, snap(pointer).position(), linkAt(pointer));
        }
    }

    private Snap snap(Pointer pointer) {
        return Snap.of(view, pointer.at(), Set.of(), pointer);
    }

    private Optional<Link> linkAt(Pointer pointer) {
        return view.diagram()
                .routeAt(pointer.at(), view.viewport().span(Handles.GRIP_PIXELS))
                .map(Route::link);
    }
}
