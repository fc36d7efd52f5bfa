package org.nmpcgraph.picture.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.entity.EntityCollection;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYDataset;

/**
 * Strokes each series as one path, which has clean joints. A long noisy series zigzags within a pixel or two, and
 * smoothing those edges would take most of a frame, so they are filled as upright bars, which look the same. For the
 * same reason, dots are square where they crowd.
 */
final class CurveRenderer extends XYLineAndShapeRenderer {
    static final double DOT_RADIUS = 1.6;

    private static final long serialVersionUID = 1L;
    private static final double WIDEST_BAR = 2;
    private static final double SHORTEST_BAR = 8;
    private static final int MOST_ROUND_DOTS = 800;
    private static final double SQUARE_DOT = 2.8;

    CurveRenderer() {
        super(true, false);
        setDrawSeriesLineAsPath(true);
        setDefaultCreateEntities(false);
        setDrawOutlines(false);
    }

    /** Draws the series as dots with no line. */
    void dot(int series, double radius) {
        setSeriesLinesVisible(series, false);
        setSeriesShapesVisible(series, true);
        setSeriesShape(series, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
    }

    @Override
    protected void drawFirstPassShape(Graphics2D graphics, int pass, int series, int item, Shape line) {
        double stroke = ((BasicStroke) getItemStroke(series, item)).getLineWidth();
        graphics.setPaint(getItemPaint(series, item));
        Path2D rest = new Path2D.Double();
        double[] to = new double[6];
        double x = 0;
        double y = 0;
        double dropBefore = 0;
        for (PathIterator pieces = line.getPathIterator(null); !pieces.isDone(); pieces.next()) {
            boolean joined = pieces.currentSegment(to) == PathIterator.SEG_LINETO;
            double drop = joined ? to[1] - y : 0;
            if (drop * dropBefore < 0 && Math.abs(drop) >= SHORTEST_BAR && to[0] - x <= WIDEST_BAR) {
                double width = Math.max(stroke, to[0] - x);
                graphics.fill(
                        new Rectangle2D.Double((x + to[0] - width) / 2, Math.min(y, to[1]), width, Math.abs(drop)));
                rest.moveTo(to[0], to[1]);
            } else if (joined) {
                rest.lineTo(to[0], to[1]);
            } else {
                rest.moveTo(to[0], to[1]);
            }
            x = to[0];
            y = to[1];
            dropBefore = drop;
        }
        super.drawFirstPassShape(graphics, pass, series, item, rest);
    }

    @Override
    protected void drawSecondaryPass(
            Graphics2D graphics,
            XYPlot plot,
            XYDataset points,
            int pass,
            int series,
            int item,
            ValueAxis across,
            Rectangle2D area,
            ValueAxis up,
            CrosshairState crosshair,
            EntityCollection entities) {
        if (!getItemShapeVisible(series, item)) {
            return;
        }
        if (points.getItemCount(series) <= MOST_ROUND_DOTS) {
            super.drawSecondaryPass(graphics, plot, points, pass, series, item, across, area, up, crosshair, entities);
            return;
        }
        double x = across.valueToJava2D(points.getXValue(series, item), area, plot.getDomainAxisEdge());
        double y = up.valueToJava2D(points.getYValue(series, item), area, plot.getRangeAxisEdge());
        graphics.setPaint(getItemPaint(series, item));
        graphics.fill(new Rectangle2D.Double(x - SQUARE_DOT / 2, y - SQUARE_DOT / 2, SQUARE_DOT, SQUARE_DOT));
    }
}
