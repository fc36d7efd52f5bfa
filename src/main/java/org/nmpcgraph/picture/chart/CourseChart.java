package org.nmpcgraph.picture.chart;

import java.awt.Color;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultIntervalXYDataset;
import org.jfree.data.xy.XYDataset;
import org.nmpcgraph.decision.Course;
import org.nmpcgraph.decision.Estimate;
import org.nmpcgraph.decision.impact.Effect;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.series.Column;

/** What was measured against what was expected. An effect adds their difference and its running sum below. */
public final class CourseChart implements TimeChart {
    private static final int SLICES = 700;
    private static final double GAP = 14;
    private static final double BAND_OPACITY = 0.22;

    /** One of the stacked plots: a line with its band, and measurements if it has any. */
    private record Strip(String name, XYPlot plot, Track track) {}

    private final Course course;
    private final ChartStyle style;
    private final double[] times;
    private final CombinedDomainXYPlot plot;
    private final List<Strip> strips = new ArrayList<>();
    private final JFreeChart chart;

    private CourseChart(Course course, String expectation, Map<String, Course> differences, ChartStyle style) {
        this.course = course;
        this.style = style;
        times = Axes.positions(course.time());
        plot = new CombinedDomainXYPlot(Axes.of(course.time()));
        plot.setGap(GAP);
        add(expectation, course.track(), 2, style.accent())
                .getRangeAxis()
                .setLabel(differences.isEmpty() ? null : "Value");
        differences.forEach((name, own) -> {
            XYPlot strip = add(name, missesOf(own), 1, style.series().get(0));

            ((NumberAxis) strip.getRangeAxis()).setAutoRangeIncludesZero(true);
            strip.addRangeMarker(new ValueMarker(0, style.muted(), ChartStyle.line(0.5f)), Layer.BACKGROUND);
        });
        List<LegendKey> keys = List.of(
                LegendKey.dot("measured", style.muted()),
                LegendKey.line(expectation.toLowerCase(Locale.ROOT), style.accent()),
                LegendKey.area("90% band", ChartStyle.translucent(style.accent(), BAND_OPACITY)));
        chart = style.frame(
                plot,
                Labels.withUnit(
                        Labels.nameOf(course.parameter()), course.parameter().unit()),
                course.first() < times.length ? keys : keys.subList(0, 1));
        show(extent());
    }

    /** Of measurements alone, or of an issued forecast. */
    public static TimeChart of(Course course, ChartStyle style) {
        return new CourseChart(course, "Forecast", Map.of(), style);
    }

    public static TimeChart of(Effect effect, ChartStyle style) {
        return new CourseChart(
                effect.course(),
                "Expected",
                new TreeMap<>(Map.of("Difference", effect.course(), "Running sum", effect.running())),
                style);
    }

    private static Track missesOf(Course course) {
        int rows = course.time().size();
        return Course.of(
                        course.parameter(),
                        course.time(),
                        course.first(),
                        Column.blank(rows),
                        IntStream.range(0, rows).mapToObj(course::missAt).toArray(Estimate[]::new))
                .track();
    }

    private XYPlot add(String name, Track track, int weight, Color colour) {
        CurveRenderer curves = ForecastChart.line(colour, 1.5f);
        curves.dot(1, CurveRenderer.DOT_RADIUS);
        curves.setSeriesPaint(1, ChartStyle.translucent(style.text(), 0.7));
        XYPlot strip = new XYPlot(null, null, Axes.values(), curves);
        strip.setRenderer(1, ForecastChart.band(colour));
        strip.getRangeAxis().setLabel(name);
        style.restyle(strip);
        strip.getRangeAxis().setLabelFont(ChartStyle.smallFont(name).deriveFont(Font.BOLD));
        if (course.first() > 0 && course.first() < times.length) {
            strip.addDomainMarker(ForecastMarks.future(times, course.first() - 1, style), Layer.BACKGROUND);
        }
        plot.add(strip, weight);
        strips.add(new Strip(name, strip, track));
        return strip;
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
        return strips.size() > 1 ? extent() : Stretches.leadingTo(times, course.first() - 1);
    }

    @Override
    public void show(Range stretch) {
        Range shown = Stretches.within(extent(), stretch, 3.0 / times.length);
        VisibleRows rows = VisibleRows.in(shown, times);
        chart.setNotify(false);
        plot.getDomainAxis().setRange(shown);
        for (Strip strip : strips) {
            strip.plot()
                    .setDataset(
                            0,
                            rows.lines(
                                    List.of(strip.track().value(), strip.track().measured()), SLICES));
            strip.plot().setDataset(1, bandOf(strip.track(), rows));
        }
        chart.setNotify(true);
    }

    private XYDataset bandOf(Track track, VisibleRows visible) {
        int[] rows = Stream.of(track.low(), track.high())
                .flatMapToInt(
                        edge -> IntStream.of(Thinning.extremes(times, edge, visible.from(), visible.to(), SLICES)))
                .sorted()
                .distinct()
                .toArray();
        double[] at = Thinning.pick(times, rows);
        DefaultIntervalXYDataset band = new DefaultIntervalXYDataset();
        band.addSeries("band", new double[][] {
            at,
            at,
            at,
            Thinning.pick(track.value(), rows),
            Thinning.pick(track.low(), rows),
            Thinning.pick(track.high(), rows)
        });
        return band;
    }

    @Override
    public Optional<Readout> readAt(double position) {
        int row = Stretches.nearest(times, position);
        return Optional.of(new Readout(
                times[row],
                CalendarPeriod.labelOf(course.time(), row)
                        + line("Measured", course.track().measured()[row])
                        + strips.stream()
                                .map(strip -> line(strip.name(), strip.track().value()[row])
                                        + (Double.isNaN(strip.track().low()[row])
                                                ? ""
                                                : " ("
                                                        + Figures.value(
                                                                strip.track().low()[row]) + " to "
                                                        + Figures.value(
                                                                strip.track().high()[row]) + ")"))
                                .collect(Collectors.joining())));
    }

    private String line(String name, double value) {
        return Double.isFinite(value) ? "\n" + name + ": " + AnswerWords.withUnit(value, course.parameter()) : "";
    }
}
