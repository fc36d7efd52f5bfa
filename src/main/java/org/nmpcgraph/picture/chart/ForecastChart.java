package org.nmpcgraph.picture.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jfree.data.general.DatasetUtils;
import org.jfree.data.xy.DefaultIntervalXYDataset;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;
import org.nmpcgraph.forecast.Track;

/** A parameter's measurements, fit, forecast and band. It holds only the points that the stretch in view needs. */
public final class ForecastChart implements TimeChart {
    private static final int BAND = 0;
    private static final int MEASURED = 1;
    private static final int FIT = 2;
    private static final int FORECAST = 3;
    private static final int FIRST_OVERLAY = 4;
    private static final int SLICES = 700;
    private static final int FEWEST_PAST_ROWS = 24;
    private static final double BAND_OPACITY = 0.22;

    private final Outlook outlook;
    private final Track track;
    private final double[] times;
    private final XYPlot plot = new XYPlot();
    private final ForecastMarks marks;
    private final QuestionMarks questions;
    private final JFreeChart chart;

    public ForecastChart(Outlook outlook, ChartStyle style) {
        this.outlook = outlook;
        track = outlook.track();
        times = Axes.positions(outlook.forecast().time());
        plot.setDomainAxis(Axes.of(outlook.forecast().time()));
        plot.setRangeAxis(Axes.values());
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setRenderer(BAND, band(style.accent()));
        plot.setRenderer(MEASURED, dots(ChartStyle.translucent(style.text(), 0.6)));
        plot.setRenderer(FIT, line(fitColour(style), 1.2f));
        plot.setRenderer(FORECAST, line(style.accent(), 1.8f));
        for (int index = 0; index < outlook.overlays().size(); index++) {
            plot.setRenderer(
                    FIRST_OVERLAY + index, line(colourOf(outlook.overlays().get(index), style), 1.2f));
        }
        marks = new ForecastMarks(plot, outlook.forecast(), times, style);
        questions = new QuestionMarks(
                plot, outlook, style, FIRST_OVERLAY + outlook.overlays().size());
        chart = style.frame(plot, outlook.title(), legend(style));
        style.addFootLegend(
                chart,
                Stream.concat(
                                outlook.overlays().stream()
                                        .map(other -> LegendKey.line(other.name(), colourOf(other, style))),
                                questions.legend().stream())
                        .toList());
        show(extent());
    }

    /** With no title, legend or label, and with only the latest of the past, to stand among many. */
    public static ForecastChart small(Outlook outlook, ChartStyle style) {
        ForecastChart small = new ForecastChart(outlook, style);
        small.chart.clearSubtitles();
        small.chart.setPadding(RectangleInsets.ZERO_INSETS);
        small.plot.setInsets(new RectangleInsets(6, 0, 0, 18));
        small.marks.leaveUnlabelled();
        int past = Math.max(FEWEST_PAST_ROWS, 3 * outlook.forecast().rowsAhead());
        small.show(new Range(
                small.times[Math.max(0, outlook.forecast().origin() - past)],
                small.extent().getUpperBound()));
        return small;
    }

    @Override
    public JFreeChart chart() {
        return chart;
    }

    @Override
    public Range extent() {
        return Stretches.around(times);
    }

    @Override
    public Range opening() {
        return Stretches.leadingTo(times, outlook.forecast().origin());
    }

    @Override
    public void show(Range stretch) {
        Range shown = Stretches.within(extent(), stretch, 3.0 / times.length);
        VisibleRows visible = VisibleRows.in(shown, times);
        int from = visible.from();
        int to = visible.to();
        int origin = outlook.forecast().origin();
        chart.setNotify(false);
        plot.getDomainAxis().setRange(shown);
        plot.setDataset(BAND, bandPoints(Math.max(from, origin), to, shown));
        plot.setDataset(MEASURED, points(track.measured(), from, to, shown));
        plot.setDataset(FIT, points(track.value(), from, Math.min(to, origin + 1), shown));
        plot.setDataset(FORECAST, points(track.value(), Math.max(from, origin), to, shown));
        for (int index = 0; index < outlook.overlays().size(); index++) {
            double[] values = outlook.overlays().get(index).values();
            plot.setDataset(FIRST_OVERLAY + index, points(values, Math.max(from, origin), to, shown));
        }
        questions.show(values -> points(values, Math.max(from, origin), to, shown));
        plot.getRangeAxis().setRange(valueRange());
        marks.show(from, to, shown.getLength() / SLICES);
        chart.setNotify(true);
    }

    @Override
    public Optional<Readout> readAt(double position) {
        int row = Stretches.nearest(times, position);
        return Optional.of(new Readout(times[row], outlook.describe(row)));
    }

    private int[] rows(double[] values, int from, int to, Range shown) {
        double share = from < to ? (times[to - 1] - times[from]) / shown.getLength() : 0;
        return Thinning.extremes(times, values, from, to, (int) Math.min(SLICES, 8 + SLICES * share));
    }

    private XYDataset points(double[] values, int from, int to, Range shown) {
        int[] rows = rows(values, from, to, shown);
        DefaultXYDataset points = new DefaultXYDataset();
        points.addSeries("values", new double[][] {Thinning.pick(times, rows), Thinning.pick(values, rows)});
        return points;
    }

    private XYDataset bandPoints(int from, int to, Range shown) {
        // It opens from the line at the origin, which has no band of its own.
        IntStream opening = IntStream.of(from)
                .filter(row -> row == outlook.forecast().origin() && row < to && Double.isFinite(track.value()[row]));
        int[] rows = Stream.of(
                        opening,
                        IntStream.of(rows(track.low(), from, to, shown)),
                        IntStream.of(rows(track.high(), from, to, shown)))
                .flatMapToInt(part -> part)
                .sorted()
                .distinct()
                .toArray();
        double[] at = Thinning.pick(times, rows);
        DefaultIntervalXYDataset band = new DefaultIntervalXYDataset();
        band.addSeries("band", new double[][] {
            at, at, at, Thinning.pick(track.value(), rows), edge(track.low(), rows), edge(track.high(), rows)
        });
        return band;
    }

    private double[] edge(double[] limit, int[] rows) {
        return IntStream.of(rows)
                .mapToDouble(row -> Double.isFinite(limit[row]) ? limit[row] : track.value()[row])
                .toArray();
    }

    private Range valueRange() {
        Range all = null;
        for (int layer = BAND; layer < FIRST_OVERLAY + outlook.overlays().size(); layer++) {
            all = Range.combine(all, DatasetUtils.findRangeBounds(plot.getDataset(layer), true));
        }
        if (all == null) {
            return new Range(0, 1);
        }
        all = questions.including(all);
        double size = Math.abs(all.getCentralValue());
        double margin = all.getLength() > 1e-11 * size ? 0.06 * all.getLength() : size > 0 ? 0.05 * size : 1;
        // The extra room on top is for the origin's label.
        return new Range(all.getLowerBound() - margin, all.getUpperBound() + 2 * margin);
    }

    private List<LegendKey> legend(ChartStyle style) {
        List<LegendKey> keys = new ArrayList<>();
        if (Arrays.stream(track.measured()).anyMatch(Double::isFinite)) {
            keys.add(LegendKey.dot("measured", style.muted()));
        }
        keys.add(LegendKey.line("fit", fitColour(style)));
        if (outlook.forecast().origin() < times.length - 1) {
            keys.add(LegendKey.line(outlook.name(), style.accent()));
            keys.add(LegendKey.area("90% band", ChartStyle.translucent(style.accent(), BAND_OPACITY)));
        }
        if (marks.showExtrapolation()) {
            keys.add(LegendKey.area("extrapolated", ForecastMarks.extrapolationColour(style)));
        }
        return keys;
    }

    private static Color fitColour(ChartStyle style) {
        return style.series().get(4);
    }

    private static Color colourOf(Outlook.Overlay overlay, ChartStyle style) {
        List<Color> free = style.series().stream()
                .filter(colour -> !colour.equals(fitColour(style)))
                .toList();
        return overlay.place() < 0 ? style.muted() : free.get(overlay.place() % free.size());
    }

    static DeviationRenderer band(Color colour) {
        DeviationRenderer renderer = new DeviationRenderer(false, false);
        renderer.setSeriesFillPaint(0, colour);
        renderer.setAlpha((float) BAND_OPACITY);
        renderer.setDefaultCreateEntities(false);
        return renderer;
    }

    private static CurveRenderer dots(Color colour) {
        CurveRenderer renderer = new CurveRenderer();
        renderer.dot(0, CurveRenderer.DOT_RADIUS);
        renderer.setSeriesPaint(0, colour);
        return renderer;
    }

    static CurveRenderer line(Color colour, float width) {
        CurveRenderer renderer = new CurveRenderer();
        renderer.setSeriesPaint(0, colour);
        renderer.setSeriesStroke(0, ChartStyle.line(width));
        return renderer;
    }
}
