package org.nmpcgraph.picture.notation;

import java.util.Optional;
import java.util.OptionalDouble;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sign;

/** Paints the arrows of the simple view, in the manner of the painter that it serves. */
record ArcPainter(Painter painter, Graph graph) {
    void paintLine(Arc arc) {
        OptionalDouble strength = arc.arrow().handles().stream()
                .flatMapToDouble(handle -> painter.annotations().strengthOf(handle).stream())
                .max();
        painter.paintLine(arc.line(), arc.head(), arc.backwards(), strength, fade(arc));
    }

    void paintMarks(Arc arc) {
        fade(arc);
        Optional<Sign> sign = arc.arrow().sign();
        painter.paintMark(Glyphs.polarity(sign), sign.map(Ink::of).orElse(Ink.TEXT), arc.signAt());
        painter.paintMarks(arc.marks(), arc::markAt);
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
}
