package org.nmpcgraph.function;

/** The three B-splines that are not zero at a point, with their slopes. Reused, so that a step allocates nothing. */
final class Basis {
    /** The interval of the point, which is also the index of the first of the three. */
    int interval;

    /** How far the point lies outside the knots, with sign; the weights are then those of the nearest end. */
    double beyond;

    // The middle weight is one less these two, and the middle slope their negated sum.
    double leftWeight;
    double rightWeight;
    double leftSlope;
    double rightSlope;

    double blend(double left, double middle, double right) {
        return middle + leftWeight * (left - middle) + rightWeight * (right - middle);
    }

    double slope(double left, double middle, double right) {
        return leftSlope * (left - middle) + rightSlope * (right - middle);
    }

    /** Adds the three weights, times a factor, to consecutive entries. */
    void addWeights(double factor, double[] target, int offset) {
        int first = offset + interval;
        target[first] += factor * leftWeight;
        target[first + 1] += factor * (1 - leftWeight - rightWeight);
        target[first + 2] += factor * rightWeight;
    }
}
