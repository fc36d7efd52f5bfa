package org.nmpcgraph.ui.canvas.gestures;

import java.util.LinkedHashSet;
import java.util.Set;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.edit.Moves;
import org.nmpcgraph.picture.notation.Figure;
import org.nmpcgraph.ui.canvas.CanvasView;
import org.nmpcgraph.ui.canvas.Feedback;

/**
 * Selects a component by a click, and moves it with the rest of the selection by a drag. Nobody wants one component on
 * top of another, so a single one that is dropped on another stays where it was and is linked to it.
 */
public final class MoveGesture implements Gesture {
    private final CanvasView view;
    private final Figure figure;
    private final Pointer start;
    private final Set<String> moving;
    private final LinkGesture link;

    public MoveGesture(CanvasView view, Figure figure, Pointer start) {
        this.view = view;
        this.figure = figure;
        this.start = start;
        Set<String> selection = view.drawing().selection();
        moving = new LinkedHashSet<>(start.extending() || selection.contains(figure.id()) ? selection : Set.of());
        moving.add(figure.id());
        link = new LinkGesture(view, figure);
    }

    @Override
    public Feedback drag(Pointer pointer) {
        if (links(pointer)) {
            return link.drag(pointer);
        }
        Snap snap = snap(pointer);
        return Feedback.NONE
                .previewing(view.diagram().preview(moved(view.diagram().graph(), snap)))
                .emphasising(moving)
                .overlaid(surface -> snap.paintGuides(surface, view.viewport()));
    }

    @Override
    public void drop(Pointer pointer) {
        if (links(pointer)) {
            link.drop(pointer);
        } else {
            view.arrange("Move", graph -> moved(graph, snap(pointer)));
            view.drawing().select(moving);
            view.reveal(Set.of(figure.id()));
        }
    }

    @Override
    public void click(Pointer pointer) {
        Set<String> selection =
                new LinkedHashSet<>(pointer.extending() ? view.drawing().selection() : Set.of());
        if (!selection.remove(figure.id())) {
            selection.add(figure.id());
        }
        view.drawing().select(selection);
    }

    private boolean links(Pointer pointer) {
        return moving.size() == 1
                && view.viewport().shows(pointer.at())
                && view.diagram()
                        .figureAt(pointer.at(), 0)
                        .filter(under -> !under.id().equals(figure.id()))
                        .isPresent();
    }

    private Snap snap(Pointer pointer) {
        return Snap.of(view, figure.centre().plus(pointer.at().minus(start.at())), moving, pointer);
    }

    private Graph moved(Graph graph, Snap snap) {
        return Moves.by(graph, moving, snap.position().minus(figure.centre()));
    }
}
