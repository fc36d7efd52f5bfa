package org.nmpcgraph.function;

/** Receives a function's value and slopes at one point. One thread reuses it, so that a step allocates nothing. */
public final class Probe {
    final Basis first = new Basis();
    final Basis second = new Basis();
    double firstSlope;
    double secondSlope;

    public double firstSlope() {
        return firstSlope;
    }

    public double secondSlope() {
        return secondSlope;
    }

    /** Forgets where it was last used. Call it before probing a function with other knots. */
    public void reset() {
        first.interval = 0;
        second.interval = 0;
    }
}
