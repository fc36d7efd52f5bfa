package org.nmpcgraph.picture.notation;

import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.Optional;
import org.nmpcgraph.evidence.ArrowFinding;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.edit.LinkTrait;

/** Paints the arrows of the simple view, in the manner of the painter that it serves. */
record ArcPainter(Painter painter, Graph graph) {
    private static final double THINNEST = 1.3;
    private static final double THICKEST = 5.5;

    void paintLine(Arc arc) {
        DrawingSurface surface = painter.surface();
        boolean emphasised = fade(arc);
        Ink ink = emphasised ? Ink.ACCENT : Ink.LINK;
        double width = widthOf(arc) + (emphasised ? 0.9 : 0);
        surface.stroke(
                arc.line(), ink, painter.visible(width), painter.emphasis().isGhost(emphasised));
        double scale = 1 + width / 6;
        AffineTransform grown =
                AffineTransform.getTranslateInstance(arc.head().x(), arc.head().y());
        grown.scale(scale, scale);
        surface.fill(grown.createTransformedShape(Route.arrowhead(Position.ORIGIN, arc.backwards())), ink);
    }

    void paintMarks(Arc arc) {
        fade(arc);
        Optional<Sign> sign = arc.arrow().sign();
        painter.paintMark(Glyphs.polarity(sign), sign.map(Ink::of).orElse(Ink.TEXT), arc.signAt());
        List<LinkTrait> marks = arc.marks();
        for (int index = 0; index < marks.size(); index++) {
            painter.paintMark(Glyphs.of(marks.get(index)), Ink.TEXT, arc.markAt(index));
        }
        Annotations annotations = painter.annotations();
        arc.arrow()
                .passed()
                .filter(id -> !(graph.get(id) instanceof Parameter)
                        && annotations.problems().get(id) == Badge.ERROR)
                .findFirst()
                .map(id -> Badge.ERROR)
                .or(() -> arc.findingIn(annotations).map(found -> Badge.of(found.getValue())))
                .ifPresent(badge -> painter.paint(badge, arc.badgeAt()));
    }

    /** Returns whether the arrow stands out. */
    private boolean fade(Arc arc) {
        Emphasis emphasis = painter.emphasis();
        boolean emphasised = arc.arrow().isAmong(graph, emphasis.components(), emphasis.links());
        painter.surface().opacity(emphasis.opacity(emphasised));
        return emphasised;
    }

    /** Thickest where a usual change of the cause moves the output by its whole spread. */
    private double widthOf(Arc arc) {
        double share = arc.arrow().handles().stream()
                .flatMap(handle ->
                        Optional.ofNullable(painter.annotations().findings().get(handle))
                                .flatMap(ArrowFinding::size)
                                .stream())
                .mapToDouble(size -> Math.abs(size.share()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return THINNEST + (THICKEST - THINNEST) * Math.min(1, share);
    }
}
