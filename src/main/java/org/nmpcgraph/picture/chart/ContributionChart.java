package org.nmpcgraph.picture.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;
import org.jfree.data.Range;
import org.jfree.data.general.DatasetUtils;
import org.jfree.data.xy.XYDataset;
import org.nmpcgraph.forecast.Contributions;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.graph.words.Labels;

/** What each influence contributed to a parameter over time, as a line each around zero. */
public final class ContributionChart implements TimeChart {
    private static final int SLICES = 700;

    private final Contributions contributions;
    private final double[] times;
    private final XYPlot plot = new XYPlot();
    private final ForecastMarks marks;
    private final JFreeChart chart;

    public ContributionChart(Forecast forecast, Contributions contributions, ChartStyle style) {
        this.contributions = contributions;
        times = Axes.positions(contributions.time());
        CurveRenderer renderer = new CurveRenderer();
        List<LegendKey> legend = new ArrayList<>();
        for (Contributions.Influence influence : contributions.influences()) {
            int index = legend.size();
            Color colour = index == 0
                    ? style.accent()
                    : style.series().get((index - 1) % style.series().size());
            renderer.setSeriesPaint(index, colour);
            renderer.setSeriesStroke(index, ChartStyle.line(1.4f));
            legend.add(LegendKey.line(influence.name(), colour));
        }
        plot.setRenderer(renderer);
        plot.setDomainAxis(Axes.of(contributions.time()));
        plot.setRangeAxis(Axes.values());
        plot.addRangeMarker(new ValueMarker(0, style.muted(), ChartStyle.line(1)), Layer.BACKGROUND);
        marks = new ForecastMarks(plot, forecast, times, style);
        chart = style.frame(plot, title(), List.of());
        style.addFootLegend(chart, legend);
        show(extent());
    }

    public String title() {
        return "What moves " + Labels.withUnit(Labels.nameOf(contributions.parameter()), contributions.unit());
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
        XYDataset lines = rows.lines(
                contributions.influences().stream()
                        .map(Contributions.Influence::values)
                        .toList(),
                SLICES);
        Range values = Range.expandToInclude(DatasetUtils.findRangeBounds(lines, false), 0);
        chart.setNotify(false);
        plot.setDataset(lines);
        plot.getDomainAxis().setRange(shown);
        plot.getRangeAxis().setRange(values.getLength() > 0 ? Range.expand(values, 0.06, 0.12) : new Range(-1, 1));
        marks.show(rows.from(), rows.to(), shown.getLength() / SLICES);
        chart.setNotify(true);
    }

    @Override
    public Optional<Readout> readAt(double position) {
        int row = Stretches.nearest(times, position);
        StringBuilder text = new StringBuilder(CalendarPeriod.labelOf(contributions.time(), row));
        if (Double.isFinite(contributions.totalAt(row))) {
            contributions
                    .influences()
                    .forEach(influence ->
                            text.append(line(influence.name(), influence.values()[row])));
            text.append(line("Usual", contributions.usual()[row])).append(line("Total", contributions.totalAt(row)));
        }
        return Optional.of(new Readout(times[row], text.toString()));
    }

    private String line(String name, double value) {
        return "\n" + (name + ": " + Figures.value(value) + " " + contributions.unit()).strip();
    }
}
