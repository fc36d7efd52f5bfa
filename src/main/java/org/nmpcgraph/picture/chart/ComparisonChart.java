package org.nmpcgraph.picture.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nmpcgraph.evidence.backtest.Comparison;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.TimeAxis;

/** The compared graphs' forecasts of the held-back rows, over the measurements. */
public final class ComparisonChart {
    private ComparisonChart() {}

    /** For one of the scored columns, by its index. */
    public static TimeChart of(Comparison comparison, int scored, ChartStyle style) {
        Column column = comparison.scored().get(scored);
        int from = comparison.firstOrigin();
        int to = comparison.time().size();
        TimeAxis time = comparison.time().slice(from, to);

        List<CurvesChart.Curve> curves = new ArrayList<>();
        curves.add(new CurvesChart.Curve(
                "measured",
                Arrays.copyOfRange(column.values(), from, to),
                ChartStyle.translucent(style.text(), 0.6),
                CurvesChart.Look.DOTS));
        for (int rank = 0; rank < comparison.ranking().size(); rank++) {
            Comparison.Entry entry = comparison.ranking().get(rank);
            curves.add(new CurvesChart.Curve(
                    entry.hypothesis().name(),
                    Arrays.copyOfRange(entry.forecasts().get(scored), from, to),
                    colourOf(rank, style),
                    rank == 0 ? CurvesChart.Look.BOLD : CurvesChart.Look.THIN));
        }
        return new CurvesChart(
                Labels.withUnit(column.name(), column.unit()),
                new CurvesChart.Abscissa(Axes.of(time), Axes.positions(time), row -> CalendarPeriod.labelOf(time, row)),
                Axes.values(),
                curves,
                style);
    }

    /** The colour of the graph at a place in the ranking, counted from 0. */
    public static Color colourOf(int rank, ChartStyle style) {
        if (rank == 0) {
            return style.accent();
        }
        return rank <= style.series().size() ? style.series().get(rank - 1) : style.muted();
    }
}
