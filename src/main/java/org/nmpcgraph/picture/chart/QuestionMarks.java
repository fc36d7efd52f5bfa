package org.nmpcgraph.picture.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.odds.Side;
import org.nmpcgraph.forecast.question.Goal;
import org.nmpcgraph.forecast.question.Risk;
import org.nmpcgraph.series.TimeAxis;

/** A forecast chart's thresholds, each with its probability on an axis at the right, and its goals. */
final class QuestionMarks {

    private static final int PROBABILITY_AXIS = 1;
    private static final int GOAL_RADIUS = 5;

    /** The probabilities keep to the lowest third of the plot, out of the forecast's way. */
    private static final Range PROBABILITIES = new Range(0, 3.2);

    private final XYPlot plot;
    private final Outlook outlook;
    private final ChartStyle style;
    private final int firstLayer;
    private final List<Goal> goals = new ArrayList<>();
    private final List<Double> goalTimes = new ArrayList<>();

    /** Takes the plot's layers from the given one on. */
    QuestionMarks(XYPlot plot, Outlook outlook, ChartStyle style, int firstLayer) {
        this.plot = plot;
        this.outlook = outlook;
        this.style = style;
        this.firstLayer = firstLayer;
        outlook.goals().forEach(this::place);
        CurveRenderer dots = new CurveRenderer();
        dots.dot(0, GOAL_RADIUS);
        dots.setSeriesPaint(0, goalColour());
        plot.setRenderer(firstLayer, dots);
        if (!outlook.risks().isEmpty()) {
            plot.setRangeAxis(PROBABILITY_AXIS, probabilityAxis());
        }
        for (int index = 0; index < outlook.risks().size(); index++) {
            Risk risk = outlook.risks().get(index);
            plot.addRangeMarker(markerOf(risk), Layer.FOREGROUND);
            plot.setRenderer(firstLayer + 1 + index, ForecastChart.line(colourOf(risk), 1.2f));
            plot.mapDatasetToRangeAxis(firstLayer + 1 + index, PROBABILITY_AXIS);
        }
    }

    /** Takes a way to thin a series to the rows in view. */
    void show(Function<double[], XYDataset> points) {
        if (!goals.isEmpty()) {
            DefaultXYDataset dots = new DefaultXYDataset();
            dots.addSeries("goals", new double[][] {
                goalTimes.stream().mapToDouble(time -> time).toArray(),
                goals.stream().mapToDouble(Goal::value).toArray()
            });
            plot.setDataset(firstLayer, dots);
        }
        for (int index = 0; index < outlook.risks().size(); index++) {
            plot.setDataset(
                    firstLayer + 1 + index,
                    points.apply(outlook.risks().get(index).probability()));
        }
    }

    /** Widens the values' range to the marks, but for one so far off that it would flatten the curves. */
    Range including(Range values) {
        Range near = Range.expand(values, 2, 2);
        return DoubleStream.concat(
                        outlook.risks().stream()
                                .mapToDouble(risk -> risk.threshold().value()),
                        goals.stream().mapToDouble(Goal::value))
                .filter(near::contains)
                .mapToObj(value -> new Range(value, value))
                .reduce(values, Range::combine);
    }

    List<LegendKey> legend() {
        return Stream.concat(
                        outlook.risks().stream()
                                .map(risk -> LegendKey.line("chance " + AnswerWords.limitOf(risk), colourOf(risk))),
                        goals.stream().map(goal -> LegendKey.dot("goal", goalColour())))
                .toList();
    }

    private void place(Goal goal) {
        TimeAxis time = outlook.forecast().time();
        try {
            goalTimes.add(time.at(goal.rowIn(time, outlook.forecast().origin())));
            goals.add(goal);
        } catch (InputException elsewhere) {
            // Its answer says why it has no place in this forecast.
        }
    }

    private ValueMarker markerOf(Risk risk) {
        ValueMarker marker = new ValueMarker(
                risk.threshold().value(),
                colourOf(risk),
                new BasicStroke(1.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {7, 4}, 0));
        String label = ChartStyle.caption(AnswerWords.limitOf(risk), 40);
        marker.setLabel(label);
        marker.setLabelFont(ChartStyle.smallFont(label));
        marker.setLabelPaint(colourOf(risk));
        marker.setLabelBackgroundColor(ChartStyle.translucent(style.background(), 0.85));
        marker.setLabelOffset(new RectangleInsets(3, 6, 3, 6));
        marker.setLabelAnchor(RectangleAnchor.TOP_LEFT);
        marker.setLabelTextAnchor(TextAnchor.BOTTOM_LEFT);
        return marker;
    }

    private NumberAxis probabilityAxis() {
        NumberAxis axis = new NumberAxis();
        axis.setRange(PROBABILITIES);
        axis.setTickUnit(new NumberTickUnit(0.5) {
            @Override
            public String valueToString(double share) {
                return share <= 1 ? Figures.percent(share) : "";
            }
        });
        style.restyle(axis);
        return axis;
    }

    private Color colourOf(Risk risk) {
        return style.series().get(risk.threshold().side() == Side.BELOW ? 3 : 2);
    }

    private Color goalColour() {
        return style.series().get(1);
    }
}
