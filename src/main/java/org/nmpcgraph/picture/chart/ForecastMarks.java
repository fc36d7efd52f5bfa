package org.nmpcgraph.picture.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.LengthAdjustmentType;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.nmpcgraph.forecast.Forecast;

/** What lies behind a forecast's curves: its origin, the shade of the future, and the extrapolated times. */
final class ForecastMarks {
    /** How much of a narrow plot's width one letter of a label takes. */
    private static final double SHARE_A_LETTER = 0.011;

    private final XYPlot plot;
    private final Forecast forecast;
    private final double[] times;
    private final ChartStyle style;
    private final BitSet extrapolated = new BitSet();
    private boolean labelsOrigin = true;

    ForecastMarks(XYPlot plot, Forecast forecast, double[] times, ChartStyle style) {
        this.plot = plot;
        this.forecast = forecast;
        this.times = times;
        this.style = style;
        IntStream.range(0, times.length)
                .filter(row -> forecast.extrapolated()[row])
                .forEach(extrapolated::set);
    }

    void leaveUnlabelled() {
        labelsOrigin = false;
    }

    boolean showExtrapolation() {
        return !extrapolated.isEmpty();
    }

    static Color extrapolationColour(ChartStyle style) {
        return ChartStyle.translucent(style.warning(), 0.25);
    }

    /** Marks the rows in view. Extrapolated times that are closer than {@code resolution} share one mark. */
    void show(int from, int to, double resolution) {
        plot.clearDomainMarkers();
        if (forecast.origin() < times.length - 1) {
            plot.addDomainMarker(future(times, forecast.origin(), style), Layer.BACKGROUND);
            plot.addDomainMarker(origin(), Layer.BACKGROUND);
        }
        int first = extrapolated.nextSetBit(from);
        while (first >= 0 && first < to) {
            int end = extrapolated.nextClearBit(first);
            int next = extrapolated.nextSetBit(end);
            while (next >= 0 && times[next] - times[end] < resolution) {
                end = extrapolated.nextClearBit(next);
                next = extrapolated.nextSetBit(end);
            }
            double start = edgeBefore(first);
            plot.addDomainMarker(
                    shade(start, Math.max(edgeBefore(end), start + resolution), extrapolationColour(style)),
                    Layer.BACKGROUND);
            first = next;
        }
    }

    private double edgeBefore(int row) {
        return (times[Math.max(0, row - 1)] + times[Math.min(row, times.length - 1)]) / 2;
    }

    static IntervalMarker future(double[] times, int origin, ChartStyle style) {
        return shade(times[origin], times[times.length - 1], ChartStyle.translucent(style.muted(), 0.06));
    }

    private static IntervalMarker shade(double start, double end, Color colour) {
        return new IntervalMarker(start, end, colour, ChartStyle.line(0), null, null, 1);
    }

    private ValueMarker origin() {
        ValueMarker marker = new ValueMarker(
                times[forecast.origin()],
                style.muted(),
                new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {4, 3}, 0));
        String label = "origin " + CalendarPeriod.labelOf(forecast.time(), forecast.origin());
        boolean roomAfter = plot.getDomainAxis().getUpperBound() - marker.getValue()
                > SHARE_A_LETTER
                        * label.length()
                        * plot.getDomainAxis().getRange().getLength();
        marker.setLabel(labelsOrigin ? label : null);
        marker.setLabelFont(ChartStyle.smallFont(""));
        marker.setLabelPaint(style.muted());
        marker.setLabelBackgroundColor(ChartStyle.translucent(style.background(), 0));
        marker.setLabelOffsetType(LengthAdjustmentType.EXPAND);
        marker.setLabelOffset(new RectangleInsets(3, 6, 3, 6));
        marker.setLabelAnchor(roomAfter ? RectangleAnchor.TOP_RIGHT : RectangleAnchor.TOP_LEFT);
        marker.setLabelTextAnchor(roomAfter ? TextAnchor.TOP_LEFT : TextAnchor.TOP_RIGHT);
        return marker;
    }
}
