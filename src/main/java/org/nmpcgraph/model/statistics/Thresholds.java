package org.nmpcgraph.model.statistics;

/** What counts as small, as luck and as many rows, throughout the engine. */
public final class Thresholds {

    /** A share that is too small to matter. */
    public static final double NEGLIGIBLE = 0.01;

    /** A share that is large enough to be worth a word. */
    public static final double NOTABLE = 0.1;

    /** Two calibrations of one graph differ in their error by about this ratio, so a lead begins below it. */
    public static final double SMALL_LEAD = 0.95;
    /** A useless constant seldom saves more deviance than this. */
    public static final double LUCK = 6;

    /** So many rows settle a state, the size of a noise, or which of several fits is best. */
    public static final int ENOUGH_ROWS = 1500;

    /** Rows beyond so many cost time, and change little. */
    public static final int PLENTY_OF_ROWS = 10_000;

    private Thresholds() {}

    /** The deviance that the best of so many useless choices may well save. */
    public static double luckAmong(double choices) {
        return LUCK + 2 * Math.log(Math.max(1, choices));
    }
}
