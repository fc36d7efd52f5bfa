package org.nmpcgraph.evidence;

import org.nmpcgraph.graph.Parameter;

/**
 * How one output's forecasts of held-back rows compare with the best naive guess.
 *
 * @param far to the end of the history
 * @param near of the next measurement. Where what the graph leaves out adds up, only this can show a true graph's worth.
 */
record Skill(Parameter output, Match far, Match near) {
    private static final double SMALL_ERROR = 0.2;

    /** What the comparison comes to. */
    enum Grade {
        GOOD,
        FAIR,
        /** The model is accurate, but the data are so plain that a naive guess is too. */
        UNTESTED,
        /** As good as the guess, and neither is accurate. */
        LEVEL,
        POOR
    }

    Grade grade() {
        boolean holdsFar = far.ratio() <= 1 / Match.SMALL_LEAD;
        if (!far.failsLately() && (far.isWonByFar() || (near.isWonByFar() && holdsFar))) {
            return Grade.GOOD;
        }
        if (far.ratio() <= Match.SMALL_LEAD || near.isWonByFar()) {
            return Grade.FAIR;
        }
        if (far.error() <= SMALL_ERROR * (1 / far.ratio() > Match.LARGE_LEAD ? 1 : 0.25)) {
            return Grade.UNTESTED;
        }
        // A graph that only ties with the season may only share the season.
        return far.isLostByFar() || far.isSeasonal() ? Grade.POOR : Grade.LEVEL;
    }
}
