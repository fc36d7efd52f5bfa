package org.nmpcgraph.function;

/** Receives a function's value and slopes at one point. One thread reuses it, so that a step allocates nothing. */
public final class Probe {
    final Whereabouts first = new Whereabouts();
    final Whereabouts second = new Whereabouts();
    double firstSlope;
    double secondSlope;

    /** Where a {@link Tape} works. */
    double[] slots = new double[0];

    double[] slopes = new double[0];

    public double firstSlope() {
        return firstSlope;
    }

    public double secondSlope() {
        return secondSlope;
    }

    /** Forgets where it was last used. Call it before probing a function with other knots. */
    public void reset() {
        first.span = 0;
        second.span = 0;
    }
}
