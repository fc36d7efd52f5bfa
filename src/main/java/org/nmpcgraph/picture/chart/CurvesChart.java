package org.nmpcgraph.picture.chart;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import org.jfree.data.xy.XYDataset;

/** A few named series over one axis. Pointing reads them all. */
final class CurvesChart implements TimeChart {
    private static final int SLICES = 600;
    private static final int MOST_KEYS = 6;
    private static final double LONE_RADIUS = 4;

    /** How a series is drawn. */
    enum Look {
        DOTS(0),
        THIN(1.3f),
        BOLD(2.4f);

        private final float width;

        Look(float width) {
            this.width = width;
        }
    }

    /** A series with a value for each position, NaN for none. */
    record Curve(String name, double[] values, Color colour, Look look) {}

    /**
     * The horizontal axis.
     *
     * @param positions ascending
     * @param label names a position by its index
     */
    record Abscissa(ValueAxis axis, double[] positions, IntFunction<String> label) {}

    private final Abscissa abscissa;
    private final List<Curve> curves;
    private final XYPlot plot = new XYPlot();
    private final JFreeChart chart;

    /** Earlier curves are drawn on top. */
    CurvesChart(String title, Abscissa abscissa, NumberAxis ordinate, List<Curve> curves, ChartStyle style) {
        this.abscissa = abscissa;
        this.curves = curves;
        CurveRenderer renderer = new CurveRenderer();
        for (int index = 0; index < curves.size(); index++) {
            Curve curve = curves.get(index);
            renderer.setSeriesPaint(index, curve.colour());
            renderer.setSeriesStroke(index, ChartStyle.line(curve.look().width));
            if (abscissa.positions().length == 1) {
                renderer.dot(index, LONE_RADIUS);
            } else if (curve.look() == Look.DOTS) {
                renderer.dot(index, CurveRenderer.DOT_RADIUS);
            }
        }
        plot.setRenderer(renderer);
        plot.setDomainAxis(abscissa.axis());
        plot.setRangeAxis(ordinate);
        chart = style.frame(
                plot,
                title,
                curves.stream().limit(MOST_KEYS).map(CurvesChart::key).toList());
        show(extent());
    }

    @Override
    public JFreeChart chart() {
        return chart;
    }

    @Override
    public Range extent() {
        return Stretches.around(abscissa.positions());
    }

    @Override
    public void show(Range stretch) {
        double[] positions = abscissa.positions();
        Range shown = Stretches.within(extent(), stretch, 3.0 / positions.length);
        XYDataset dataset = VisibleRows.in(shown, positions)
                .lines(curves.stream().map(Curve::values).toList(), SLICES);
        chart.setNotify(false);
        plot.getDomainAxis().setRange(shown);
        plot.setDataset(dataset);
        chart.setNotify(true);
    }

    @Override
    public Optional<Readout> readAt(double position) {
        int index = Stretches.nearest(abscissa.positions(), position);
        String values = curves.stream()
                .filter(curve -> Double.isFinite(curve.values()[index]))
                .map(curve -> "\n" + ChartStyle.caption(curve.name(), 40) + ": " + Figures.value(curve.values()[index]))
                .collect(Collectors.joining());
        return Optional.of(
                new Readout(abscissa.positions()[index], abscissa.label().apply(index) + values));
    }

    private static LegendKey key(Curve curve) {
        return curve.look() == Look.DOTS
                ? LegendKey.dot(curve.name(), curve.colour())
                : LegendKey.line(curve.name(), curve.colour());
    }
}
