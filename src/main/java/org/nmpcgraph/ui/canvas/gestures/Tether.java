package org.nmpcgraph.ui.canvas.gestures;

import java.awt.geom.Line2D;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.edit.Connector;
import org.nmpcgraph.picture.notation.Diagram;
import org.nmpcgraph.picture.notation.DrawingSurface;
import org.nmpcgraph.picture.notation.Figure;
import org.nmpcgraph.picture.notation.Ink;
import org.nmpcgraph.picture.notation.Route;
import org.nmpcgraph.ui.canvas.CanvasView;
import org.nmpcgraph.ui.canvas.Feedback;
import org.nmpcgraph.ui.canvas.Handles;
import org.nmpcgraph.ui.canvas.popups.CouplingChooser;

/** A link of which one end is fixed and the other is looking for a component. The mouse and the keyboard both use it. */
final class Tether {
    private final CanvasView view;
    private final Diagram diagram;
    private final Figure anchor;
    private final boolean anchorIsSource;
    private final Sign sign;
    private final Connector connector;
    private final List<Figure> allowed;

    /**
     * @param diagram what the new link is added to
     * @param sign of the link, should it end at an operator
     */
    Tether(CanvasView view, Diagram diagram, Figure anchor, boolean anchorIsSource, Sign sign) {
        this.view = view;
        this.diagram = diagram;
        this.anchor = anchor;
        this.anchorIsSource = anchorIsSource;
        this.sign = sign;
        this.connector = new Connector(diagram.graph());
        this.allowed = diagram.figures().stream()
                .filter(figure -> refusalBy(figure).isEmpty())
                .toList();
    }

    static Tether from(CanvasView view, Figure source) {
        return new Tether(view, view.diagram(), source, true, Sign.PLUS);
    }

    Optional<Figure> candidateAt(Position point) {
        return diagram.figureAt(point, view.viewport().span(Handles.GRIP_PIXELS))
                .filter(figure -> view.viewport().shows(point));
    }

    /** Lights up what the loose end may go to, and says what the candidate makes of it. */
    Feedback feedback(Position looseEnd, Optional<Figure> candidate) {
        Optional<String> refusal = candidate.flatMap(this::refusalBy);
        Feedback feedback = Feedback.NONE
                .previewing(diagram)
                .emphasising(candidate
                        .filter(figure -> refusal.isEmpty())
                        .map(figure -> Set.of(figure.id()))
                        .orElse(Set.of()))
                .overlaid(this::paintHalos)
                .overlaid(surface -> paintLine(surface, looseEnd, candidate, refusal.isEmpty() ? Ink.ACCENT : Ink.BAD));
        return candidate
                .map(figure -> refusal.orElseGet(() -> connector.effectOf(sourceOf(figure), targetOf(figure))))
                .map(words -> feedback.hinting(new Feedback.Hint(words, looseEnd, refusal.isPresent())))
                .orElse(feedback);
    }

    /** Makes the link as one undo step, or asks which coupling, or says in the status bar why not. */
    void attach(Figure figure, String label) {
        String source = sourceOf(figure);
        String target = targetOf(figure);
        Optional<String> refusal = refusalBy(figure);
        if (refusal.isPresent()) {
            view.drawing().workspace().messageProperty().set("Not linked. " + refusal.get());
        } else if (connector.needsCoupling(source, target)) {
            new CouplingChooser(view, diagram.graph(), source, target)
                    .show(new Position(
                            figure.bounds(0).getMinX(), figure.bounds(4).getMaxY()));
            view.show(Feedback.NONE
                    .previewing(diagram)
                    .overlaid(surface -> paintLine(surface, figure.centre(), Optional.of(figure), Ink.ACCENT)));
        } else {
            view.insert(label, graph -> connector.connect(source, target, sign));
            view.drawing().select(Set.of(target));
        }
    }

    private Optional<String> refusalBy(Figure figure) {
        return connector.refusal(sourceOf(figure), targetOf(figure));
    }

    private String sourceOf(Figure candidate) {
        return anchorIsSource ? anchor.id() : candidate.id();
    }

    private String targetOf(Figure candidate) {
        return anchorIsSource ? candidate.id() : anchor.id();
    }

    private void paintHalos(DrawingSurface surface) {
        surface.opacity(0.25);
        allowed.stream()
                .filter(figure -> figure.touches(view.viewport().visibleArea()))
                .forEach(figure -> surface.stroke(figure.outline(4), Ink.ACCENT, 6));
        surface.opacity(1);
    }

    private void paintLine(DrawingSurface surface, Position looseEnd, Optional<Figure> candidate, Ink ink) {
        Position fixed = sideFacing(anchor, looseEnd);
        Position loose = candidate.map(figure -> sideFacing(figure, fixed)).orElse(looseEnd);
        Position tip = anchorIsSource ? loose : fixed;
        surface.stroke(new Line2D.Double(fixed.x(), fixed.y(), loose.x(), loose.y()), ink, 1.8, true);
        surface.fill(Route.arrowhead(tip, tip.towards(anchorIsSource ? fixed : loose)), ink);
    }

    private static Position sideFacing(Figure figure, Position point) {
        return Collections.min(figure.sides(0), Comparator.comparingDouble(point::distanceTo));
    }
}
