package org.nmpcgraph.ui.canvas;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.picture.notation.Arc;
import org.nmpcgraph.picture.notation.Diagram;
import org.nmpcgraph.picture.notation.Figure;
import org.nmpcgraph.picture.notation.Ink;
import org.nmpcgraph.picture.notation.Route;

/** What the canvas shows under a resting pointer: handles and a cursor at once, and after a moment a tooltip. */
public final class Hover {
    private final CanvasView view;
    private final PauseTransition rest = new PauseTransition(Duration.millis(600));
    private Spot spot = new Spot.OnPaper();

    public Hover(CanvasView view) {
        this.view = view;
    }

    public void moveTo(Position point) {
        Spot now = Spot.at(view, point);
        Feedback marks = marksFor(now);
        if (!now.equals(spot)) {
            spot = now;
            view.show(marks);
        }
        view.setCursor(now.cursor());
        Diagram diagram = view.diagram();
        rest.setOnFinished(event -> {
            if (!view.isBusy() && diagram.equals(view.diagram())) {
                Optional.of(now.tooltip(view))
                        .filter(text -> !text.isEmpty())
                        .ifPresent(text -> view.show(marks.hinting(new Feedback.Hint(text, point, false))));
            }
        });
        rest.playFromStart();
    }

    public void leave() {
        rest.stop();
        spot = new Spot.OnPaper();
        if (!view.isBusy()) {
            view.show(Feedback.NONE);
        }
    }

    private Feedback marksFor(Spot under) {
        if (under instanceof Spot.OnArrow onArrow) {
            Position centre = view.diagram().positionOf(onArrow.arrow());
            return Feedback.NONE.overlaid(surface -> {
                surface.opacity(0.15);
                surface.fill(Handles.disc(centre, 11), Ink.ACCENT);
            });
        }
        return under.owner()
                .map(figure ->
                        Feedback.NONE.overlaid(surface -> Handles.paint(surface, view.viewport(), handlesOf(figure))))
                .orElse(Feedback.NONE);
    }

    /** Where a link arrives, a drag would take that link, so no handle is offered there. */
    private List<Position> handlesOf(Figure figure) {
        double grip = view.viewport().span(Handles.GRIP_PIXELS);
        List<Position> heads = Stream.concat(
                        Link.into(figure.component()).stream()
                                .flatMap(link -> view.diagram().find(link).stream())
                                .map(Route::head),
                        view.diagram().arcs().stream().map(Arc::head))
                .toList();
        return figure.sides(grip * 0.7).stream()
                .filter(side -> heads.stream().noneMatch(head -> head.distanceTo(side) < grip))
                .toList();
    }
}
