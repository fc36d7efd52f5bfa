package org.nmpcgraph.ui.canvas.gestures;

import java.awt.geom.Line2D;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Operator;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.edit.Removal;
import org.nmpcgraph.graph.simple.CausalArrow;
import org.nmpcgraph.graph.simple.CausalView;
import org.nmpcgraph.graph.simple.Reconnection;
import org.nmpcgraph.picture.notation.Arc;
import org.nmpcgraph.picture.notation.Diagram;
import org.nmpcgraph.picture.notation.DrawingSurface;
import org.nmpcgraph.picture.notation.Emphasis;
import org.nmpcgraph.picture.notation.Figure;
import org.nmpcgraph.picture.notation.Ink;
import org.nmpcgraph.picture.notation.Route;
import org.nmpcgraph.ui.canvas.CanvasView;
import org.nmpcgraph.ui.canvas.Feedback;
import org.nmpcgraph.ui.canvas.Handles;

/** A link of which one end is fixed and the other is looking for a component. The mouse and the keyboard both use it. */
public final class Tether {
    private final CanvasView view;
    private final Diagram diagram;
    private final Figure anchor;
    private final boolean anchorIsSource;
    private final Joining joining;
    private final List<Figure> allowed;

    /** @param diagram what shows meanwhile */
    private Tether(CanvasView view, Diagram diagram, String anchor, boolean anchorIsSource, Joining joining) {
        this.view = view;
        this.diagram = diagram;
        this.anchor = diagram.figure(anchor);
        this.anchorIsSource = anchorIsSource;
        this.joining = joining;
        this.allowed = diagram.figures().stream()
                .filter(figure -> refusalBy(figure).isEmpty())
                .toList();
    }

    /** A new link. */
    public static Tether from(CanvasView view, String source) {
        return new Tether(
                view, view.diagram(), source, true, new Joining.ByLink(view, view.diagram(), Sign.PLUS, "Link"));
    }

    /** A link that is held by its head, or else by its tail. */
    public static Tether of(CanvasView view, Link link, boolean byHead) {
        Graph graph = view.drawing().graph();
        Diagram without = view.diagram().preview(Removal.link(graph, link));
        // A coupling keeps its own arrows; only an operator's arrow belongs to the link.
        Sign sign = graph.get(link.target()) instanceof Operator ? link.signIn(graph) : Sign.PLUS;
        return new Tether(
                view,
                without,
                byHead ? link.source() : link.target(),
                byHead,
                new Joining.ByLink(view, without, sign, "Reconnect"));
    }

    /** The same for an arrow of the simple view. */
    public static Tether of(CanvasView view, CausalArrow arrow, boolean byHead) {
        Graph graph = view.diagram().graph();
        Diagram without = view.diagram().preview(new CausalView(graph).without(Set.of(), Set.of(arrow.key())));
        return new Tether(
                view,
                without,
                byHead ? arrow.cause() : arrow.effect(),
                byHead,
                new Joining.ByArrow(view, new Reconnection(graph, arrow)));
    }

    /** Looks for the parameter that is to modulate an arrow. */
    public static Tether modulating(CanvasView view, Arc arc) {
        return new Tether(view, view.diagram(), arc.arrow().effect(), false, new Joining.ByModulator(view, arc));
    }

    Figure anchor() {
        return anchor;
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
                .map(figure -> refusal.orElseGet(() -> joining.effectOf(sourceOf(figure), targetOf(figure))))
                .map(words -> feedback.hinting(new Feedback.Hint(words, looseEnd, refusal.isPresent())))
                .orElse(feedback);
    }

    /** Offers the link to an arrow of the simple view, which its source would then modulate. */
    Feedback feedback(Position looseEnd, Arc arc) {
        Joining modulator = new Joining.ByModulator(view, arc);
        Optional<String> refusal = modulator.refusal(anchor.id(), arc.arrow().effect());
        return Feedback.NONE
                .emphasising(new Emphasis(
                        Set.of(), refusal.isEmpty() ? Set.of(arc.arrow().key()) : Set.of(), false))
                .overlaid(surface ->
                        paintLine(surface, looseEnd, Optional.empty(), refusal.isEmpty() ? Ink.ACCENT : Ink.BAD))
                .hinting(new Feedback.Hint(
                        refusal.orElseGet(() ->
                                modulator.effectOf(anchor.id(), arc.arrow().effect())),
                        looseEnd,
                        refusal.isPresent()));
    }

    void attach(Position looseEnd, Arc arc) {
        attach(
                new Joining.ByModulator(view, arc),
                anchor.id(),
                arc.arrow().effect(),
                surface -> paintLine(surface, looseEnd, Optional.empty(), Ink.ACCENT));
    }

    void attach(Figure figure) {
        attach(
                joining,
                sourceOf(figure),
                targetOf(figure),
                surface -> paintLine(surface, figure.centre(), Optional.of(figure), Ink.ACCENT));
    }

    /** Makes the link as one undo step, or keeps its line in view while asking how, or says in the status bar why not. */
    private void attach(Joining way, String source, String target, Consumer<DrawingSurface> line) {
        Optional<String> refusal = way.refusal(source, target);
        if (refusal.isPresent()) {
            view.drawing().workspace().messageProperty().set("Not linked. " + refusal.get());
        } else if (way.join(source, target)) {
            view.show(Feedback.NONE.previewing(diagram).overlaid(line));
        }
    }

    private Optional<String> refusalBy(Figure figure) {
        return joining.refusal(sourceOf(figure), targetOf(figure));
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
