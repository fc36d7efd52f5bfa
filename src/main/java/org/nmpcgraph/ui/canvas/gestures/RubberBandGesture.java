package org.nmpcgraph.ui.canvas.gestures;

import java.awt.geom.Rectangle2D;
import java.util.LinkedHashSet;
import java.util.Set;
import org.nmpcgraph.picture.notation.Ink;
import org.nmpcgraph.ui.canvas.CanvasView;
import org.nmpcgraph.ui.canvas.Feedback;

/** Selects what a rectangle touches. A click on bare paper selects nothing. */
public record RubberBandGesture(CanvasView view, Pointer start) implements Gesture {
    @Override
    public Feedback drag(Pointer pointer) {
        Rectangle2D band = bandTo(pointer);
        return Feedback.NONE.emphasising(selectionBy(band)).overlaid(surface -> {
            surface.opacity(0.1);
            surface.fill(band, Ink.ACCENT);
            surface.opacity(1);
            surface.stroke(band, Ink.ACCENT, view.viewport().span(1));
        });
    }

    @Override
    public void drop(Pointer pointer) {
        view.drawing().select(selectionBy(bandTo(pointer)));
    }

    @Override
    public void click(Pointer pointer) {
        drop(start);
    }

    private Rectangle2D bandTo(Pointer pointer) {
        Rectangle2D band = new Rectangle2D.Double();
        band.setFrameFromDiagonal(
                start.at().x(), start.at().y(), pointer.at().x(), pointer.at().y());
        return band;
    }

    private Set<String> selectionBy(Rectangle2D band) {
        Set<String> ids = new LinkedHashSet<>(start.extending() ? view.drawing().selection() : Set.of());
        view.diagram().figures().stream()
                .filter(figure -> figure.touches(band))
                .forEach(figure -> ids.add(figure.id()));
        return ids;
    }
}
