package org.nmpcgraph.evidence.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.scoring.Hindcast;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.simulation.Stretch;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.LinearFit;
import org.nmpcgraph.model.statistics.Thresholds;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * A linear ARX model: each output is a weighted sum of the recent rows of all outputs and drivers. A series is one
 * array with no gaps, and the outputs come first.
 *
 * @param order how many rows it looks back
 * @param weights for each output, one for each regressor
 */
record Autoregression(List<Scale> scales, int order, List<double[]> weights) {
    private static final int HIGHEST_ORDER = 8;

    /**
     * Learns from as many rows as the outputs have. The order is the one that best forecasts the last quarter from the
     * rest.
     */
    static Autoregression fit(List<double[]> series, int outputs) {
        int end = series.get(0).length;
        int cut = end * 3 / 4;
        int order = 1;
        double least = Double.POSITIVE_INFINITY;
        // A weight needs three rows.
        for (int tried = 1;
                tried <= HIGHEST_ORDER && 3 * (tried + 1) * series.size() <= end;
                tried += (tried + 1) / 2) {
            Autoregression early = fit(series, outputs, tried, cut);
            double[][] run = early.run(series, cut, end);
            double error = 0;
            for (int output = 0; output < outputs; output++) {
                double[] errors = Errors.between(new Stretch(cut, end).of(series.get(output)), run[output]);
                error +=
                        Errors.rootMeanSquare(errors) / early.scales.get(output).spread();
            }
            order = error < least ? tried : order;
            least = Math.min(least, error);
        }
        return fit(series, outputs, order, end);
    }

    private static Autoregression fit(List<double[]> series, int outputs, int order, int end) {
        List<Scale> scales =
                series.stream().map(own -> Scale.of(Arrays.copyOf(own, end))).toList();
        Autoregression model = new Autoregression(scales, order, new ArrayList<>());
        double[][] scores = model.scoresOf(series, end);
        Stretch rows = new Stretch(Math.max(Math.min(order, end - 1), end - Thresholds.PLENTY_OF_ROWS), end);
        List<double[]> byRow = IntStream.range(rows.from(), end)
                .mapToObj(row -> model.regressorsAt(row, scores, outputs))
                .toList();
        List<double[]> columns = List.of(Vectors.table(byRow.get(0).length, column -> Vectors.across(byRow, column)));
        Arrays.stream(scores, 0, outputs)
                .forEach(own ->
                        model.weights.add(LinearFit.of(columns, rows.of(own)).weights()));
        return model;
    }

    /** Each output in some rows, running freely. An unstable run goes no further than any error counts. */
    double[][] run(List<double[]> series, int from, int to) {
        Range reach = new Range(-Hindcast.WORST_ERROR, Hindcast.WORST_ERROR);
        double[][] scores = scoresOf(series, to);
        for (int row = from; row < to; row++) {
            double[] regressors = regressorsAt(row, scores, weights.size());
            for (int output = 0; output < weights.size(); output++) {
                scores[output][row] = reach.clamp(Vectors.dot(regressors, weights.get(output)));
            }
        }
        return Vectors.table(
                weights.size(), own -> Vectors.map(new Stretch(from, to).of(scores[own]), scales.get(own)::toUser));
    }

    private double[][] scoresOf(List<double[]> series, int rows) {
        return Vectors.table(
                series.size(), own -> Vectors.map(Arrays.copyOf(series.get(own), rows), scales.get(own)::toStandard));
    }

    /** A constant, the outputs' past, and the drivers' past and present. */
    private double[] regressorsAt(int row, double[][] series, int outputs) {
        DoubleStream.Builder regressors = DoubleStream.builder().add(1);
        for (int index = 0; index < series.length; index++) {
            for (int lag = index < outputs ? 1 : 0; lag <= order; lag++) {
                regressors.add(series[index][Math.max(0, row - lag)]);
            }
        }
        return regressors.build().toArray();
    }
}
