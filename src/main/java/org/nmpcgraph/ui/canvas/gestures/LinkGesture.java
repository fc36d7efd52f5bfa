package org.nmpcgraph.ui.canvas.gestures;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.picture.notation.Arc;
import org.nmpcgraph.picture.notation.Figure;
import org.nmpcgraph.ui.canvas.CanvasView;
import org.nmpcgraph.ui.canvas.Feedback;
import org.nmpcgraph.ui.canvas.Handles;
import org.nmpcgraph.ui.canvas.Viewport;

/** Draws a link from a component. Leaving it and coming back links it to itself, and a drop on an arrow modulates that. */
public final class LinkGesture implements Gesture {
    private final CanvasView view;
    private final Figure source;
    private @Nullable Tether tether;
    private boolean hasLeft;

    public LinkGesture(CanvasView view, Figure source) {
        this.view = view;
        this.source = source;
    }

    @Override
    public Feedback drag(Pointer pointer) {
        hasLeft |= !source.isWithin(view.viewport().span(2 * Handles.GRIP_PIXELS), pointer.at());
        return arcAt(pointer)
                .map(arc -> tether().feedback(pointer.at(), arc))
                .orElseGet(() -> tether().feedback(pointer.at(), candidate(pointer)));
    }

    @Override
    public void drop(Pointer pointer) {
        candidate(pointer).ifPresent(target -> tether().attach(target));
        arcAt(pointer).ifPresent(arc -> tether().attach(pointer.at(), arc));
    }

    @Override
    public void click(Pointer pointer) {
        new MoveGesture(view, source, pointer).click(pointer);
    }

    private Optional<Figure> candidate(Pointer pointer) {
        return tether().candidateAt(pointer.at())
                .filter(figure -> hasLeft || !figure.id().equals(source.id()));
    }

    /** An arrow of the simple view takes the link only where no parameter does. */
    private Optional<Arc> arcAt(Pointer pointer) {
        Viewport viewport = view.viewport();
        double grip = viewport.span(Handles.GRIP_PIXELS);
        return view.diagram()
                .arcAt(pointer.at(), grip)
                .filter(arc -> hasLeft
                        && viewport.shows(pointer.at())
                        && view.diagram().figureAt(pointer.at(), grip).isEmpty());
    }

    /** Made on first use, since it asks every component and most presses never draw a link. */
    private Tether tether() {
        if (tether == null) {
            tether = Tether.from(view, source.id());
        }
        return tether;
    }
}
