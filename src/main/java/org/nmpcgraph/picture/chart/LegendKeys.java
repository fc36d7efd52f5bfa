package org.nmpcgraph.picture.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.LegendItem;

/** Entries of a legend. */
final class LegendKeys {
    private static final int LONGEST_LABEL = 18;

    private LegendKeys() {}

    static LegendItem dot(String label, Color colour) {
        return key(label, new Ellipse2D.Double(-2, -2, 4, 4), colour);
    }

    static LegendItem line(String label, Color colour) {
        return key(label, new Rectangle2D.Double(-7, -1, 14, 2), colour);
    }

    static LegendItem area(String label, Color colour) {
        return key(label, new Rectangle2D.Double(-6, -5, 12, 10), colour);
    }

    private static LegendItem key(String label, Shape shape, Color colour) {
        return new LegendItem(ChartStyle.caption(label, LONGEST_LABEL), null, null, null, shape, colour);
    }
}
