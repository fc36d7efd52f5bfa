package org.nmpcgraph.function;

/** A polynomial of at most the second degree. */
record Parabola(double constant, double linear, double square) {
    double at(double along) {
        return constant + along * (linear + along * square);
    }

    double slopeAt(double along) {
        return linear + 2 * along * square;
    }

    /** The straight line that begins where this does. */
    Parabola withSlope(double slope) {
        return new Parabola(constant, slope, 0);
    }

    Parabola tangentAt(double along) {
        return new Parabola(at(along), slopeAt(along), 0);
    }
}
