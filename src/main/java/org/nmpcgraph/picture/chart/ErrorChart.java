package org.nmpcgraph.picture.chart;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import org.jfree.data.general.DatasetUtils;
import org.jfree.data.xy.XYDataset;
import org.nmpcgraph.calibration.control.Progress;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.graph.words.Numerals;

/** A calibration's error over time: the total, and each output's. */
public final class ErrorChart implements TimeChart {
    private static final int SLICES = 150;
    private static final int MOST_NAMED = 5;

    /** A perfect fit must still have a place on a logarithmic axis. */
    private static final double LEAST_ERROR = 1e-8;

    private final List<Parameter> outputs;
    private final List<Progress> reports;
    private final double[] seconds;
    private final List<double[]> curves = new ArrayList<>();
    private final XYPlot plot = new XYPlot();
    private final JFreeChart chart;

    /** The reports are in order of time; there may be none yet. */
    public ErrorChart(List<Parameter> outputs, List<Progress> reports, ChartStyle style) {
        this.outputs = outputs;
        this.reports = reports;
        seconds = reports.stream()
                .mapToDouble(report -> report.elapsed().toNanos() / 1e9)
                .toArray();
        CurveRenderer renderer = new CurveRenderer();
        List<LegendKey> legend = new ArrayList<>();
        addCurve(renderer, Progress::totalError, style.accent(), 2.4f);
        if (outputs.size() != 1) {
            legend.add(LegendKey.line("total", style.accent()));
        }
        for (int index = 0; index < outputs.size(); index++) {
            Parameter output = outputs.get(index);
            // A lone output's curve is the total's, and another colour or key would promise a second line.
            Color own = outputs.size() == 1 ? style.accent() : style.series().get(Math.min(index, MOST_NAMED));
            Color colour = index < MOST_NAMED ? own : style.muted();
            addCurve(renderer, report -> errorOf(output, report), colour, 1.2f);
            if (index <= MOST_NAMED) {
                legend.add(LegendKey.line(index < MOST_NAMED ? Labels.nameOf(output) : "others", colour));
            }
        }
        // A lone point makes no line.
        renderer.setDefaultShapesVisible(reports.size() == 1);
        renderer.setAutoPopulateSeriesShape(false);
        renderer.setDefaultShape(new Ellipse2D.Double(-3, -3, 6, 6));
        plot.setRenderer(renderer);
        plot.setDomainAxis(Axes.seconds());
        plot.setRangeAxis(new PercentLogAxis());
        chart = style.frame(plot, "Error of the best fit so far", legend);
        show(extent());
    }

    @Override
    public JFreeChart chart() {
        return chart;
    }

    @Override
    public Range extent() {
        return new Range(0, seconds.length == 0 ? 1 : Math.max(0.1, 1.01 * seconds[seconds.length - 1]));
    }

    @Override
    public void show(Range stretch) {
        Range shown = Stretches.within(extent(), stretch, 0.01);
        XYDataset dataset = VisibleRows.in(shown, seconds).lines(curves, SLICES);
        Range errors = Optional.ofNullable(DatasetUtils.findRangeBounds(dataset, false))
                .orElse(new Range(0.1, 1));
        chart.setNotify(false);
        plot.setDataset(dataset);
        plot.getDomainAxis().setRange(shown);
        plot.getRangeAxis().setRange(errors.getLowerBound() / 1.7, errors.getUpperBound() * 1.7);
        chart.setNotify(true);
    }

    @Override
    public Optional<Readout> readAt(double position) {
        if (reports.isEmpty()) {
            return Optional.empty();
        }
        int row = Stretches.nearest(seconds, position);
        Progress report = reports.get(row);
        StringBuilder text = new StringBuilder("After " + Numerals.rounded(seconds[row], 3) + " s");
        text.append("\nTotal: ").append(Figures.percent(report.totalError()));
        outputs.stream()
                .sorted(Comparator.comparingDouble(output -> -errorOf(output, report)))
                .limit(MOST_NAMED)
                .forEach(output ->
                        text.append("\n" + Labels.nameOf(output) + ": " + Figures.percent(errorOf(output, report))));
        return Optional.of(new Readout(seconds[row], text.toString()));
    }

    private void addCurve(CurveRenderer renderer, ToDoubleFunction<Progress> error, Color colour, float width) {
        renderer.setSeriesPaint(curves.size(), colour);
        renderer.setSeriesStroke(curves.size(), ChartStyle.line(width));
        curves.add(reports.stream()
                .mapToDouble(report -> Math.max(LEAST_ERROR, error.applyAsDouble(report)))
                .toArray());
    }

    private static double errorOf(Parameter output, Progress report) {
        return report.errorByParameter().getOrDefault(output.id(), Double.NaN);
    }
}
