package org.nmpcgraph.ui.canvas.gestures;

import java.util.Optional;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.simple.CausalArrow;
import org.nmpcgraph.picture.notation.Arc;
import org.nmpcgraph.picture.notation.Figure;
import org.nmpcgraph.picture.notation.Route;
import org.nmpcgraph.ui.canvas.CanvasView;
import org.nmpcgraph.ui.canvas.Feedback;

/**
 * Selects a link, or an arrow of the simple view, by a click. A drag takes its nearer end to another component; dropped
 * anywhere else, it snaps back.
 */
public final class ReconnectGesture implements Gesture {
    private final Runnable select;
    private final String formerEnd;
    private final Tether tether;

    public ReconnectGesture(CanvasView view, Route route, Pointer start) {
        Link link = route.link();
        boolean byHead = route.head().distanceTo(start.at()) <= route.tail().distanceTo(start.at());
        select = () -> view.drawing().select(link);
        formerEnd = byHead ? link.target() : link.source();
        tether = Tether.of(view, link, byHead);
    }

    public ReconnectGesture(CanvasView view, Arc arc, Pointer start) {
        CausalArrow arrow = arc.arrow();
        boolean byHead = arc.head().distanceTo(start.at()) <= arc.tail().distanceTo(start.at());
        select = () -> view.drawing().select(arrow);
        formerEnd = byHead ? arrow.effect() : arrow.cause();
        tether = Tether.of(view, arrow, byHead);
    }

    @Override
    public Feedback drag(Pointer pointer) {
        return tether.feedback(pointer.at(), candidate(pointer));
    }

    @Override
    public void drop(Pointer pointer) {
        candidate(pointer).ifPresent(tether::attach);
    }

    @Override
    public void click(Pointer pointer) {
        select.run();
    }

    private Optional<Figure> candidate(Pointer pointer) {
        return tether.candidateAt(pointer.at()).filter(figure -> !figure.id().equals(formerEnd));
    }
}
