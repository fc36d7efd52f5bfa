package org.nmpcgraph.graph;

/** How long a coupling waits before it reads its driver. */
public sealed interface Delay {
    Delay NONE = new None();
    Delay LEARNED = new Learned();

    /** It reads the driver as it is. */
    record None() implements Delay {}

    /**
     * The user knows how long.
     *
     * @param rows in usual steps between the history's rows; not negative, and it may be fractional
     */
    record Given(double rows) implements Delay {
        public Given {
            if (!(rows >= 0) || Double.isInfinite(rows)) {
                throw new IllegalArgumentException("A delay must be a number of rows from 0 up, but is " + rows);
            }
        }
    }

    /**
     * It reads the driver's recent average, so that the effect sets in and fades by degrees.
     *
     * @param rows in each usual step the average moves one part in so many towards the driver; more than 1
     */
    record Average(double rows) implements Delay {
        public Average {
            if (!(rows > 1) || Double.isInfinite(rows)) {
                throw new IllegalArgumentException("An average must span more than one row, but spans " + rows);
            }
        }
    }

    /** Calibration chooses how long, and the model remembers it. */
    record Learned() implements Delay {}
}
