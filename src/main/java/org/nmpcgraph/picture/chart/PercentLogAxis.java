package org.nmpcgraph.picture.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A vertical logarithmic axis of fractions, labelled with round percentages where the stock one shows powers. */
final class PercentLogAxis extends LogAxis {
    private static final long serialVersionUID = 1L;
    private static final double PIXELS_A_LABEL = 18;

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        double lowest = Math.log10(getLowerBound());
        double highest = Math.log10(getUpperBound());
        double labelsADecade = area.getHeight() / PIXELS_A_LABEL / (highest - lowest);
        int[] mantissas = labelsADecade > 3.5 ? new int[] {1, 2, 5} : new int[] {1};
        int stride = (int) Math.max(1, Math.ceil(1 / Math.max(labelsADecade, 0.01)));
        List<NumberTick> ticks = new ArrayList<>();
        for (int decade = (int) Math.floor(lowest); decade <= highest; decade += stride) {
            for (int mantissa : mantissas) {
                double value = mantissa * Math.pow(10, decade);
                if (getRange().contains(value)) {
                    ticks.add(new NumberTick(
                            value, Figures.percent(value), TextAnchor.CENTER_RIGHT, TextAnchor.CENTER_RIGHT, 0));
                }
            }
        }
        return ticks;
    }
}
