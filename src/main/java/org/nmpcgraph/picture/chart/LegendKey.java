package org.nmpcgraph.picture.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;

/** An entry of a legend. */
record LegendKey(String label, Shape shape, Color colour) {
    private static final int LETTERS_IN_ALL = 300;
    private static final int LEAST_LETTERS = 18;
    private static final int MOST_LETTERS = 56;

    static LegendKey dot(String label, Color colour) {
        return new LegendKey(label, new Ellipse2D.Double(-2, -2, 4, 4), colour);
    }

    static LegendKey line(String label, Color colour) {
        return new LegendKey(label, new Rectangle2D.Double(-7, -1, 14, 2), colour);
    }

    static LegendKey area(String label, Color colour) {
        return new LegendKey(label, new Rectangle2D.Double(-6, -5, 12, 10), colour);
    }

    /** The more keys there are, the shorter their labels, so that the legend leaves room for the plot. */
    static LegendItemCollection itemsOf(List<LegendKey> keys) {
        LegendItemCollection items = new LegendItemCollection();
        for (LegendKey key : keys) {
            int letters = Math.max(LEAST_LETTERS, Math.min(MOST_LETTERS, LETTERS_IN_ALL / keys.size()));
            String label = ChartStyle.caption(key.label, letters);
            LegendItem item = new LegendItem(label, null, null, null, key.shape, key.colour);
            item.setLabelFont(ChartStyle.smallFont(label));
            items.add(item);
        }
        return items;
    }
}
