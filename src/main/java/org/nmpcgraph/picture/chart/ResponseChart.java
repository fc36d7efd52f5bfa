package org.nmpcgraph.picture.chart;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;
import org.nmpcgraph.decision.budget.Allocation;
import org.nmpcgraph.graph.words.Labels;

/** For each driver of a budget, how the total answers to its amount, with the planned and the proposed point. */
public final class ResponseChart implements TimeChart {
    private static final double PLANNED_RADIUS = 3.5;
    private static final double PROPOSED_RADIUS = 6;

    private final Allocation allocation;
    private final XYPlot plot;
    private final JFreeChart chart;

    public ResponseChart(Allocation allocation, ChartStyle style) {
        this.allocation = allocation;
        DefaultXYDataset series = new DefaultXYDataset();
        CurveRenderer renderer = new CurveRenderer();
        List<LegendKey> keys = new ArrayList<>();
        for (Allocation.Share share : allocation.shares()) {
            Color colour = ComparisonChart.colourOf(keys.size(), style);
            int curve = series.getSeriesCount();
            series.addSeries(curve, new double[][] {share.amounts(), share.response()});
            series.addSeries(curve + 1, pointOf(share, share.proposed()));
            series.addSeries(curve + 2, pointOf(share, share.outlay().planned()));
            renderer.setSeriesStroke(curve, ChartStyle.line(1.8f));
            renderer.setSeriesPaint(curve, colour);
            renderer.dot(curve + 1, PROPOSED_RADIUS);
            renderer.setSeriesPaint(curve + 1, colour);
            renderer.dot(curve + 2, PLANNED_RADIUS);
            renderer.setSeriesPaint(curve + 2, style.text());
            keys.add(LegendKey.line(Labels.nameOf(share.driver()), colour));
        }
        plot = new XYPlot(
                series,
                Axes.numbers(Labels.withUnit(
                        "amount in all", allocation.shares().get(0).driver().unit())),
                Axes.values(),
                renderer);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.addRangeMarker(new ValueMarker(0, style.muted(), ChartStyle.line(0.5f)), Layer.BACKGROUND);
        chart = style.frame(
                plot,
                Labels.withUnit(
                        "Change of " + Labels.nameOf(allocation.parameter()),
                        allocation.parameter().unit()),
                List.of(
                        LegendKey.dot("planned", style.text()),
                        new LegendKey("proposed", new Ellipse2D.Double(-5, -5, 10, 10), style.accent())));
        style.addFootLegend(chart, keys);
        show(extent());
    }

    private static double[][] pointOf(Allocation.Share share, double amount) {
        return new double[][] {{amount}, {share.response()[Stretches.nearest(share.amounts(), amount)]}};
    }

    @Override
    public JFreeChart chart() {
        return chart;
    }

    @Override
    public Range extent() {
        return Range.expand(
                Stretches.around(allocation.shares().stream()
                        .flatMapToDouble(share -> Arrays.stream(share.amounts()))
                        .sorted()
                        .toArray()),
                0.02,
                0.02);
    }

    @Override
    public void show(Range stretch) {
        plot.getDomainAxis().setRange(Stretches.within(extent(), stretch, 0.05));
    }

    @Override
    public Optional<Readout> readAt(double position) {
        return Optional.of(new Readout(
                position,
                allocation.shares().stream()
                        .map(share -> {
                            int point = Stretches.nearest(share.amounts(), position);
                            return Labels.nameOf(share.driver()) + " at "
                                    + AnswerWords.withUnit(share.amounts()[point], share.driver()) + ": "
                                    + AnswerWords.withUnit(share.response()[point], allocation.parameter());
                        })
                        .collect(Collectors.joining("\n"))));
    }
}
