package org.nmpcgraph.picture.notation;

import java.awt.Shape;
import org.nmpcgraph.graph.Position;

/** Something to draw on, in the graph's coordinates. Lines have round caps and joins. */
public interface DrawingSurface {
    /** The length of a dash, and of the gap after it. */
    float DASH = 4;

    /** How text is set. */
    record Lettering(int size, boolean bold, boolean underlined) {
        public static final Lettering NAME = new Lettering(13, true, false);
        public static final Lettering DETAIL = new Lettering(11, false, false);
    }

    /** Applies to everything drawn from now on. */
    void opacity(double opacity);

    void fill(Shape shape, Ink ink);

    void stroke(Shape shape, Ink ink, double width, boolean dashed);

    default void stroke(Shape shape, Ink ink, double width) {
        stroke(shape, ink, width, false);
    }

    /** Draws one line, centred on a point of its baseline. */
    void text(String text, Position anchor, Lettering lettering, Ink ink);
}
