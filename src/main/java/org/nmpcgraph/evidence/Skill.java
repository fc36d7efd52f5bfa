package org.nmpcgraph.evidence;

import org.nmpcgraph.graph.Parameter;

/**
 * How one output's forecasts of the held-back stretches compare with the best naive guess. Errors are root mean squares
 * in standard deviations, with gross ones cut down.
 *
 * @param values how many measurements were forecast
 * @param clear whether the model is ahead by more than luck
 * @param failsLately whether it breaks down on the latest stretch, the only one with no data after it
 */
record Skill(
        Parameter output,
        int values,
        double error,
        NaiveGuess rival,
        double rivalError,
        boolean clear,
        boolean failsLately) {
    private static final double GOOD_RATIO = 0.8;
    private static final double FAIR_RATIO = 0.95;
    private static final double LEVEL_RATIO = 1.25;
    private static final double SMALL_ERROR = 0.2;

    /** What the comparison comes to. */
    enum Grade {
        GOOD,
        FAIR,

        /** The model is accurate, but the data are so plain that a naive guess is too. */
        UNTESTED,

        POOR
    }

    double ratio() {
        return error / rivalError;
    }

    Grade grade() {
        if (ratio() <= GOOD_RATIO && clear && !failsLately) {
            return Grade.GOOD;
        }
        if (error <= SMALL_ERROR && ratio() <= LEVEL_RATIO && !failsLately) {
            return Grade.UNTESTED;
        }
        return ratio() <= (clear ? FAIR_RATIO : GOOD_RATIO) ? Grade.FAIR : Grade.POOR;
    }
}
