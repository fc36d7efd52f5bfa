package org.nmpcgraph.ui.canvas.gestures;

import java.util.Optional;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.edit.Removal;
import org.nmpcgraph.picture.notation.Diagram;
import org.nmpcgraph.picture.notation.Figure;
import org.nmpcgraph.picture.notation.Route;
import org.nmpcgraph.ui.canvas.CanvasView;
import org.nmpcgraph.ui.canvas.Drawing;
import org.nmpcgraph.ui.canvas.Feedback;

/** Selects a link by a click. A drag takes its nearer end to another component; dropped anywhere else, it snaps back. */
public final class ReconnectGesture implements Gesture {
    private final Drawing drawing;
    private final Link link;
    private final String formerEnd;
    private final Tether tether;

    public ReconnectGesture(CanvasView view, Route route, Pointer start) {
        drawing = view.drawing();
        link = route.link();
        boolean byHead = route.head().distanceTo(start.at()) <= route.tail().distanceTo(start.at());
        formerEnd = byHead ? link.target() : link.source();
        Graph graph = drawing.graph();
        Diagram without = view.diagram().preview(Removal.link(graph, link));
        // A coupling keeps its own arrows; only an operator's arrow belongs to the link.
        Sign sign = graph.get(link.target()) instanceof Operator ? link.signIn(graph) : Sign.PLUS;
        tether = new Tether(view, without, without.figure(byHead ? link.source() : link.target()), byHead, sign);
    }

    @Override
    public Feedback drag(Pointer pointer) {
        return tether.feedback(pointer.at(), candidate(pointer));
    }

    @Override
    public void drop(Pointer pointer) {
        candidate(pointer).ifPresent(figure -> tether.attach(figure, "Reconnect"));
    }

    @Override
    public void click(Pointer pointer) {
        drawing.select(link);
    }

    private Optional<Figure> candidate(Pointer pointer) {
        return tether.candidateAt(pointer.at()).filter(figure -> !figure.id().equals(formerEnd));
    }
}
