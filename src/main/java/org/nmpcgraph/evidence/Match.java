package org.nmpcgraph.evidence;

/**
 * The graph's forecasts of held-back rows beside a rival's. Errors are root mean squares in standard deviations.
 *
 * @param rival how the rival forecasts, in words that follow "for"
 * @param values how many measurements both forecast
 * @param won whether the graph is ahead by more than luck
 * @param lost whether the rival is
 * @param failsLately whether the graph breaks down on the latest rows
 */
record Match(
        String rival,
        boolean isSeasonal,
        int values,
        double error,
        double rivalError,
        boolean won,
        boolean lost,
        boolean failsLately) {
    /** A lead is large at this ratio of the errors, and negligible above the next. */
    static final double LARGE_LEAD = 0.8;

    static final double SMALL_LEAD = 0.95;

    double ratio() {
        return error / rivalError;
    }

    boolean isWonByFar() {
        return won && ratio() <= LARGE_LEAD;
    }

    boolean isLostByFar() {
        return lost && 1 / ratio() <= LARGE_LEAD;
    }
}
