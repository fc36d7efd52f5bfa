package org.nmpcgraph.picture.shape;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Where the data lie on one input.
 *
 * @param quantiles ascending and evenly spaced, so that they crowd where the data do
 */
record Coverage(double[] quantiles) {

    /** The value at a share of the way from the least to the greatest. */
    double at(double share) {
        return quantiles[0] + share * (quantiles[quantiles.length - 1] - quantiles[0]);
    }

    double median() {
        return quantiles[quantiles.length / 2];
    }

    /** The inverse of {@link #at}. */
    double shareOf(double value) {
        return at(1) > at(0) ? (value - at(0)) / (at(1) - at(0)) : 0.5;
    }

    DoubleStream shares() {
        return Arrays.stream(quantiles).map(this::shareOf).distinct();
    }
}
