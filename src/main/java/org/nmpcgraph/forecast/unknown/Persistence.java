package org.nmpcgraph.forecast.unknown;

import java.util.Arrays;
import org.nmpcgraph.model.Errors;

/**
 * How much of a departure from the usual course carries on: an autoregression.
 *
 * @param weights of the row before, the one before that, and so on
 */
record Persistence(double[] weights) {

    private static final int MOST_LAGS = 8;
    private static final int ROWS_A_LAG = 8;

    /** By Burg's method, which is always stable, with the order that the Bayesian information criterion picks. */
    static Persistence of(double[] series) {
        int rows = series.length;
        double[] forward = series.clone();
        double[] backward = series.clone();
        double[] weights = {};
        double[] best = weights;
        double cost = 0;
        double least = 0;
        for (int order = 1; order <= Math.min(MOST_LAGS, Math.max(1, rows / ROWS_A_LAG)); order++) {
            double products = 0;
            double squares = 1e-12 * rows;
            for (int row = order; row < rows; row++) {
                products += 2 * forward[row] * backward[row - 1];
                squares += forward[row] * forward[row] + backward[row - 1] * backward[row - 1];
            }
            double reflection = products / squares;
            for (int row = rows - 1; row >= order; row--) {
                backward[row] = backward[row - 1] - reflection * forward[row];
                forward[row] -= reflection * backward[row - 1];
            }
            double[] shorter = weights;
            weights = new double[order];
            Arrays.setAll(
                    weights,
                    lag -> lag == shorter.length
                            ? reflection
                            : shorter[lag] - reflection * shorter[shorter.length - 1 - lag]);
            cost += rows * Math.log1p(-reflection * reflection) + Math.log(rows);
            if (cost < least) {
                least = cost;
                best = weights;
            }
        }
        return new Persistence(best);
    }

    /** For a series that keeps all of each change, so that only the changes fade. */
    static Persistence ofWandering(double[] series) {
        double[] ofChanges = of(changesOf(series)).weights;
        double[] weights = new double[ofChanges.length + 1];
        Arrays.setAll(
                weights, lag -> (lag < ofChanges.length ? ofChanges[lag] : 0) - (lag == 0 ? -1 : ofChanges[lag - 1]));
        return new Persistence(weights);
    }

    static double[] changesOf(double[] series) {
        double[] changes = new double[series.length - 1];
        Arrays.setAll(changes, row -> series[row + 1] - series[row]);
        return changes;
    }

    int lags() {
        return weights.length;
    }

    /** What the rows before lead one to expect at a row. */
    double expectedAt(double[] series, int row) {
        double sum = 0;
        for (int lag = 0; lag < Math.min(row, weights.length); lag++) {
            sum += weights[lag] * series[row - 1 - lag];
        }
        return sum;
    }

    /** What was new at each row, around a mean of zero. The first rows have none. */
    double[] surprisesIn(double[] series) {
        double[] surprises = new double[series.length];
        Arrays.setAll(surprises, row -> row < lags() ? 0 : series[row] - expectedAt(series, row));
        double mean = Arrays.stream(surprises).sum() / (series.length - lags());
        Arrays.setAll(surprises, row -> row < lags() ? 0 : surprises[row] - mean);
        return surprises;
    }

    /** The share of a lasting departure that fades in each row: none, for a series that wanders. */
    double fading() {
        return 1 - Arrays.stream(weights).sum();
    }

    /** The standard error of the series' mean. */
    double doubtOfMean(double[] series) {
        return Errors.rootMeanSquare(surprisesIn(series)) / fading() / Math.sqrt(series.length);
    }

    /** The likeliest correction of so many rows that ends in 1: what bends a path towards a known value. */
    double[] bridgeOver(int rows) {
        double[] echo = new double[rows];
        double[] bridge = new double[rows];
        for (int row = 0; row < rows; row++) {
            echo[row] = row == 0 ? 1 : expectedAt(echo, row);
        }
        for (int row = 0; row < rows; row++) {
            bridge[row] = expectedAt(bridge, row) + echo[rows - 1 - row];
        }
        return Arrays.stream(bridge).map(value -> value / bridge[rows - 1]).toArray();
    }
}
