package org.nmpcgraph.model;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nmpcgraph.function.Scale;

/** Summaries of errors, in which NaN stands for a row with no measurement. A summary of nothing is NaN. */
public final class Errors {
    /** An error is gross beyond this many times the size that nine in ten stay within. */
    private static final double GROSS_FACTOR = 2.5;

    private Errors() {}

    public static double[] between(double[] measured, double[] modelled) {
        double[] errors = new double[measured.length];
        Arrays.setAll(errors, row -> measured[row] - modelled[row]);
        return errors;
    }

    public static double rootMeanSquare(double[] errors) {
        double sum = 0;
        int count = 0;
        for (double error : errors) {
            if (!Double.isNaN(error)) {
                sum += error * error;
                count++;
            }
        }
        return Math.sqrt(sum / count);
    }

    /** The size that the given share of the errors stays within. */
    public static double quantile(double[] errors, double share) {
        double[] sizes = present(errors);
        for (int index = 0; index < sizes.length; index++) {
            sizes[index] = Math.abs(sizes[index]);
        }
        Arrays.sort(sizes);
        return sizes.length == 0 ? Double.NaN : sizes[Math.min((int) (share * sizes.length), sizes.length - 1)];
    }

    /** Of two series with no gaps; 0 if either is constant. */
    public static double correlation(double[] one, double[] other) {
        Scale ofOne = Scale.of(one);
        Scale ofOther = Scale.of(other);
        return IntStream.range(0, one.length)
                .mapToDouble(row -> ofOne.toStandard(one[row]) * ofOther.toStandard(other[row]))
                .average()
                .orElse(0);
    }

    /** Of the values that are present. */
    public static double median(double[] values) {
        double[] sorted = present(values);
        Arrays.sort(sorted);
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** The root mean square with gross errors cut down. */
    public static double trimmedRootMeanSquare(double[] errors) {
        return rootMeanSquare(trimmed(errors));
    }

    public static int count(double[] errors) {
        int count = 0;
        for (double error : errors) {
            count += Double.isNaN(error) ? 0 : 1;
        }
        return count;
    }

    /**
     * How many consecutive errors tell as much as one independent error would: the integrated autocorrelation, summed
     * until it first falls to nothing. At least 1.
     */
    public static double persistence(double[] errors) {
        double[] present = trimmed(errors);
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

    /** How many independent values a series is worth: about how often it comes back to its mean. At least 1. */
    public static double returns(double[] values) {
        double[] scores =
                Arrays.stream(values).map(Scale.of(values)::toStandard).toArray();
        return Math.max(1, count(scores) / persistence(scores));
    }

    /** Of two series of one length, with no gaps. */
    public static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int index = 0; index < one.length; index++) {
            sum += one[index] * other[index];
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

    /** The last value that is present up to a row. */
    public static OptionalDouble last(double[] values, int row) {
        return IntStream.iterate(row, earlier -> earlier >= 0, earlier -> earlier - 1)
                .mapToDouble(earlier -> values[earlier])
                .filter(value -> !Double.isNaN(value))
                .findFirst();
    }

    public static double mean(double[] errors) {
        double sum = 0;
        for (double error : errors) {
            sum += Double.isNaN(error) ? 0 : error;
        }
        return sum / count(errors);
    }

    /** Of positive values; 1 if there are none. */
    public static double geometricMean(DoubleStream values) {
        return Math.exp(values.map(Math::log).average().orElse(0));
    }

    /** The errors that are present, with the gross ones cut down. Normal errors are all but untouched. */
    public static double[] trimmed(double[] errors) {
        double[] present = present(errors);
        double limit = GROSS_FACTOR * quantile(present, 0.9);
        for (int index = 0; index < present.length; index++) {
            present[index] = Math.max(-limit, Math.min(limit, present[index]));
        }
        return present;
    }
}
