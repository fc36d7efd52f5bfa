package org.nmpcgraph.ui.canvas;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.util.List;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.picture.notation.DrawingSurface;
import org.nmpcgraph.picture.notation.Ink;

/** The dots by which links are drawn and reconnected. They keep their size on screen at any zoom. */
public final class Handles {
    public static final double GRIP_PIXELS = 9;

    private static final double RADIUS_PIXELS = 4;

    private Handles() {}

    static void paint(DrawingSurface surface, Viewport viewport, List<Position> centres) {
        for (Position centre : centres) {
            Shape dot = disc(centre, viewport.span(RADIUS_PIXELS));
            surface.fill(dot, Ink.PAPER);
            surface.stroke(dot, Ink.ACCENT, viewport.span(1.8));
        }
    }

    static Shape disc(Position centre, double radius) {
        return new Ellipse2D.Double(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
    }
}
