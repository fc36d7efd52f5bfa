package org.nmpcgraph.function;

/**
 * A stretch of one input on which a spline is one polynomial: between two knots, or beyond them all. Three B-splines
 * are not zero on it. The middle one is one less the other two.
 *
 * @param origin from which the polynomials measure the input
 * @param first the index of the left B-spline's coefficient
 */
record Span(double low, double high, double origin, int first, Parabola left, Parabola right) {
    /** The spline whose coefficients begin at an offset. */
    Parabola blend(double[] coefficients, int offset) {
        return blend(coefficients[offset + first], coefficients[offset + first + 1], coefficients[offset + first + 2]);
    }

    /** The spline that has these coefficients for the three B-splines. */
    Parabola blend(double ofLeft, double ofMiddle, double ofRight) {
        double leftRise = ofLeft - ofMiddle;
        double rightRise = ofRight - ofMiddle;
        return new Parabola(
                ofMiddle + leftRise * left.constant() + rightRise * right.constant(),
                leftRise * left.linear() + rightRise * right.linear(),
                leftRise * left.square() + rightRise * right.square());
    }

    /** Adds the three B-splines at a distance from the origin, times a factor, to their coefficients' entries. */
    void addWeights(double along, double factor, double[] target, int offset) {
        double leftWeight = factor * left.at(along);
        double rightWeight = factor * right.at(along);
        target[offset + first] += leftWeight;
        target[offset + first + 1] += factor - leftWeight - rightWeight;
        target[offset + first + 2] += rightWeight;
    }

    /** The span beyond one end of this one, on which the B-splines go on straight. */
    Span goingOnFrom(double end, double newLow, double newHigh) {
        return new Span(newLow, newHigh, end, first, left.tangentAt(end - origin), right.tangentAt(end - origin));
    }

    /** The same, but that the B-splines keep the values that they have at the origin. */
    Span levelled() {
        return new Span(low, high, origin, first, left.withSlope(0), right.withSlope(0));
    }

    boolean isBeyond() {
        return Double.isInfinite(high - low);
    }
}
