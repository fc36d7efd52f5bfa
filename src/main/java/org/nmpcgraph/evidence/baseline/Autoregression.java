package org.nmpcgraph.evidence.baseline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.scoring.Hindcast;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.Pool;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.LinearFit;

/**
 * The weights of an ARX model. It works on evenly spaced standard scores: one array a series, the outputs first.
 *
 * @param order how many steps it looks back
 * @param weights for each output, one for each regressor
 */
record Autoregression(int order, List<double[]> weights) {
    /** Least squares of the one-step errors before {@code end}. */
    static Autoregression fit(double[][] series, int outputs, int order, int end) {
        List<double[]> rows = IntStream.range(order, Math.max(end, order + 1))
                .mapToObj(step -> regressorsAt(step, series, outputs, order))
                .toList();
        List<double[]> columns = IntStream.range(0, rows.get(0).length)
                .mapToObj(column -> Pool.valuesAt(rows, column))
                .toList();
        return new Autoregression(
                order,
                Arrays.stream(series, 0, outputs)
                        .map(own -> LinearFit.of(columns, Arrays.copyOfRange(own, order, order + rows.size()))
                                .weights())
                        .toList());
    }

    /** Overwrites the outputs from the given step on with a free run. An unstable one goes no further than any error counts. */
    void run(double[][] series, int from) {
        Range reach = new Range(-Hindcast.WORST_ERROR, Hindcast.WORST_ERROR);
        for (int step = from; step < series[0].length; step++) {
            double[] regressors = regressorsAt(step, series, weights.size(), order);
            for (int output = 0; output < weights.size(); output++) {
                series[output][step] = reach.clamp(Errors.dot(regressors, weights.get(output)));
            }
        }
    }

    /** A constant, the outputs' past, and the drivers' past and present. */
    private static double[] regressorsAt(int step, double[][] series, int outputs, int order) {
        DoubleStream.Builder regressors = DoubleStream.builder().add(1);
        for (int index = 0; index < series.length; index++) {
            for (int lag = index < outputs ? 1 : 0; lag <= order; lag++) {
                regressors.add(series[index][Math.min(step - lag, series[index].length - 1)]);
            }
        }
        return regressors.build().toArray();
    }
}
