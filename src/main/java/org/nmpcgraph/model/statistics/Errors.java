package org.nmpcgraph.model.statistics;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.nmpcgraph.function.Scale;

/** Summaries of errors, in which NaN stands for a row with no measurement. A summary of nothing is NaN. */
public final class Errors {
    private Errors() {}

    public static double[] between(double[] measured, double[] modelled) {
        return Vectors.of(measured.length, row -> measured[row] - modelled[row]);
    }

    /** At each row, the last value before it. */
    public static double[] lastBefore(double[] values) {
        double[] last = new double[values.length];
        Arrays.setAll(
                last, row -> row == 0 ? Double.NaN : Double.isNaN(values[row - 1]) ? last[row - 1] : values[row - 1]);
        return last;
    }

    /** Each gap with the value before it, or else the first, or else 0. */
    public static double[] filled(double[] values) {
        double first =
                Arrays.stream(values).filter(Double::isFinite).findFirst().orElse(0);
        double[] filled = new double[values.length];
        Arrays.setAll(filled, row -> !Double.isNaN(values[row]) ? values[row] : row > 0 ? filled[row - 1] : first);
        return filled;
    }
    /** Since the last row that has a value. */
    public static double[] changesOf(double[] values) {
        return between(values, lastBefore(values));
    }

    public static double rootMeanSquare(double[] errors) {
        double[] present = present(errors);
        return Math.sqrt(Vectors.dot(present, present) / present.length);
    }

    public static double greatest(double[] errors) {
        return StatUtils.max(Vectors.map(present(errors), Math::abs));
    }

    /** Of the values that are present. */
    public static double median(double[] values) {
        return percentile(values, 0.5);
    }

    /** The value that a share of those present lie below, which is above 0. */
    public static double percentile(double[] values, double share) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_5)
                .evaluate(present(values), 100 * share);
    }

    /** Of two series with no gaps; 0 if either is constant. */
    public static double correlation(double[] one, double[] other) {
        return one.length == 0 ? 0 : Vectors.dot(standardised(one), standardised(other)) / one.length;
    }

    /** Less their mean, over their standard deviation. */
    public static double[] standardised(double[] values) {
        return Vectors.map(values, Scale.of(values)::toStandard);
    }

    public static int count(double[] errors) {
        return present(errors).length;
    }

    /**
     * How many consecutive errors tell as much as one independent error would: the integrated autocorrelation, summed
     * until it first falls to nothing. At least 1.
     */
    public static double persistence(double[] errors) {
        double[] present = HeavyTails.cutDown(errors);
        double variance = lagProduct(present, 0);
        double sum = 1;
        // Long lags are sampled ever more sparsely, which keeps the cost linear in the rows.
        for (int lag = 1, stride = 1; variance > 0 && lag < present.length / 4; lag += stride) {
            double correlation = lagProduct(present, lag) / variance;
            if (correlation < 1 / Math.sqrt(present.length)) {
                break;
            }
            stride = 1 + lag / 8;
            sum += 2 * stride * correlation;
        }
        return sum;
    }

    private static double lagProduct(double[] values, int lag) {
        double sum = 0;
        for (int index = lag; index < values.length; index++) {
            sum += values[index] * values[index - lag];
        }
        return sum;
    }

    public static double[] present(double[] errors) {
        double[] present = new double[errors.length];
        int count = 0;
        for (double error : errors) {
            if (!Double.isNaN(error)) {
                present[count++] = error;
            }
        }
        return Arrays.copyOf(present, count);
    }

    public static double mean(double[] errors) {
        return StatUtils.mean(present(errors));
    }

    /** Whether the values that are present differ. */
    public static boolean varies(double[] values) {
        return StatUtils.min(present(values)) < StatUtils.max(present(values));
    }
    /** Of positive values; 1 if there are none. */
    public static double geometricMean(DoubleStream values) {
        return Math.exp(values.map(Math::log).average().orElse(0));
    }
}
