package org.nmpcgraph.picture.chart;

import java.awt.Color;
import java.util.List;
import org.jfree.chart.axis.NumberAxis;
import org.nmpcgraph.evidence.backtest.Backtest;
import org.nmpcgraph.evidence.backtest.Contender;
import org.nmpcgraph.graph.words.Labels;

/** How each contender's error grows with the horizon. */
public final class BacktestChart {
    private BacktestChart() {}

    public static TimeChart of(Backtest.Output output, ChartStyle style) {
        List<Backtest.Score> scores = output.byHorizon();
        CurvesChart.Abscissa horizons = new CurvesChart.Abscissa(
                Axes.wholeNumbers("rows ahead"),
                scores.stream()
                        .mapToDouble(score -> (score.nearest() + score.furthest()) / 2.0)
                        .toArray(),
                index -> "Rows ahead: " + scores.get(index).rowsAhead());
        List<CurvesChart.Curve> curves = output.contenders().stream()
                .map(contender -> new CurvesChart.Curve(
                        contender.title(),
                        scores.stream()
                                .mapToDouble(score -> score.error(contender))
                                .toArray(),
                        colourOf(contender, style),
                        contender == Contender.GRAPH ? CurvesChart.Look.BOLD : CurvesChart.Look.THIN))
                .toList();
        NumberAxis errors = Axes.values();
        errors.setAutoRangeIncludesZero(true);

        String title = "Error of "
                + Labels.withUnit(
                        Labels.nameOf(output.parameter()), output.parameter().unit());
        return new CurvesChart(title, horizons, errors, curves, style);
    }

    private static Color colourOf(Contender contender, ChartStyle style) {
        return switch (contender) {
            case NO_GRAPH -> style.series().get(3);
            case GRAPH -> style.accent();
            case LAST_VALUE -> style.series().get(0);
            case SEASONAL -> style.series().get(1);
            case ARX -> style.series().get(2);
        };
    }
}
