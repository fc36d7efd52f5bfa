package org.nmpcgraph.ui.canvas.gestures;

import java.util.Optional;
import java.util.Set;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.edit.Stencil;
import org.nmpcgraph.ui.canvas.Adding;
import org.nmpcgraph.ui.canvas.CanvasView;
import org.nmpcgraph.ui.canvas.Feedback;
import org.nmpcgraph.ui.canvas.Spot;
import org.nmpcgraph.ui.canvas.popups.CanvasMenu;

/**
 * The second click: it adds a parameter on bare paper, renames a parameter, and offers a function's other kinds.
 *
 * @param plain what a single press would do, which a drag still does
 */
record DoubleClickGesture(CanvasView view, CanvasMenu menu, Spot spot, Gesture plain) implements Gesture {
    @Override
    public Feedback drag(Pointer pointer) {
        return plain.drag(pointer);
    }

    @Override
    public void drop(Pointer pointer) {
        plain.drop(pointer);
    }

    @Override
    public void click(Pointer pointer) {
        if (spot instanceof Spot.OnPaper) {
            Position position = Snap.of(view, pointer.at(), Set.of(), pointer).position();
            new Adding(view).add(Stencil.MEASURED, position, Optional.empty());
        } else if (spot instanceof Spot.OnFigure onFigure) {
            menu.editInPlace(onFigure.figure());
        } else if (spot instanceof Spot.OnArc onArc && onArc.part() == Spot.OnArc.Part.LINE) {
            menu.showFor(pointer.at());
        } else {
            plain.click(pointer);
        }
    }
}
