package org.nmpcgraph.picture.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;
import org.jfree.data.Range;
import org.nmpcgraph.forecast.Contributions;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;

/** An output above its parts, each on an axis of its own: what the drivers do, its trend and its season. */
public final class DecompositionChart implements TimeChart {
    private static final int SLICES = 700;
    private static final double GAP = 14;

    /** One of the stacked plots, with its curves. */
    private record Strip(XYPlot plot, List<double[]> curves) {}

    private final Contributions parts;
    private final double[] measured;
    private final double[] times;
    private final CombinedDomainXYPlot plot;
    private final List<Strip> strips = new ArrayList<>();
    private final JFreeChart chart;

    /** Takes a measurement for each row, NaN where there is none. */
    public DecompositionChart(Contributions parts, double[] measured, ChartStyle style) {
        this.parts = parts;
        this.measured = measured;
        times = Axes.positions(parts.time());
        plot = new CombinedDomainXYPlot(Axes.of(parts.time()));
        plot.setGap(GAP);
        CurveRenderer whole = ForecastChart.line(style.accent(), 1.4f);
        whole.dot(1, CurveRenderer.DOT_RADIUS);
        whole.setSeriesPaint(1, ChartStyle.translucent(style.text(), 0.6));
        add(
                "Total",
                List.of(
                        IntStream.range(0, times.length)
                                .mapToDouble(parts::totalAt)
                                .toArray(),
                        measured),
                whole,
                style);
        for (Contributions.Influence part : parts.influences()) {
            add(
                            part.name(),
                            List.of(part.values()),
                            ForecastChart.line(
                                    style.series()
                                            .get((strips.size() - 1)
                                                    % style.series().size()),
                                    1.4f),
                            style)
                    .addRangeMarker(new ValueMarker(0, style.muted(), ChartStyle.line(0.5f)), Layer.BACKGROUND);
        }
        chart = style.frame(
                plot,
                Labels.withUnit(titleOf(parts.parameter()), parts.unit()),
                List.of(LegendKey.dot("measured", style.muted()), LegendKey.line("model", style.accent())));
        show(extent());
    }

    public static String titleOf(Parameter output) {
        return "The parts of " + Labels.nameOf(output);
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
    public void show(Range stretch) {
        Range shown = Stretches.within(extent(), stretch, 3.0 / times.length);
        VisibleRows rows = VisibleRows.in(shown, times);
        chart.setNotify(false);
        plot.getDomainAxis().setRange(shown);
        strips.forEach(strip -> strip.plot().setDataset(rows.lines(strip.curves(), SLICES)));
        chart.setNotify(true);
    }

    @Override
    public Optional<Readout> readAt(double position) {
        int row = Stretches.nearest(times, position);
        String values = parts.influences().stream()
                .map(part -> line(part.name(), part.values()[row]))
                .collect(Collectors.joining());
        return Optional.of(new Readout(
                times[row],
                CalendarPeriod.labelOf(parts.time(), row)
                        + values
                        + line("Usual", parts.usual()[row])
                        + line("Total", parts.totalAt(row))
                        + line("Measured", measured[row])));
    }

    private String line(String name, double value) {
        return Double.isFinite(value) ? "\n" + name + ": " + AnswerWords.withUnit(value, parts.parameter()) : "";
    }

    private XYPlot add(String name, List<double[]> curves, CurveRenderer renderer, ChartStyle style) {
        XYPlot strip = new XYPlot(null, null, Axes.values(), renderer);
        strip.getRangeAxis().setLabel(ChartStyle.caption(name, 20));
        style.restyle(strip);
        if (parts.origin() < times.length - 1) {
            strip.addDomainMarker(ForecastMarks.future(times, parts.origin(), style), Layer.BACKGROUND);
        }
        plot.add(strip);
        strips.add(new Strip(strip, curves));
        return strip;
    }
}
