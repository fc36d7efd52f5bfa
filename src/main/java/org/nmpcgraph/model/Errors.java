package org.nmpcgraph.model;

import java.util.Arrays;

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
        double[] sizes = new double[errors.length];
        int count = 0;
        for (double error : errors) {
            if (!Double.isNaN(error)) {
                sizes[count++] = Math.abs(error);
            }
        }
        Arrays.sort(sizes, 0, count);
        return count == 0 ? Double.NaN : sizes[Math.min((int) (share * count), count - 1)];
    }

    /** The root mean square with gross errors cut down. Normal errors are all but untouched. */
    public static double trimmedRootMeanSquare(double[] errors) {
        double limit = GROSS_FACTOR * quantile(errors, 0.9);
        return rootMeanSquare(Arrays.stream(errors)
                .map(error -> Math.min(Math.abs(error), limit))
                .toArray());
    }

    public static int count(double[] errors) {
        int count = 0;
        for (double error : errors) {
            count += Double.isNaN(error) ? 0 : 1;
        }
        return count;
    }
}
