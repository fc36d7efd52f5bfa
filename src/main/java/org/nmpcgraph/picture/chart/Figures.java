package org.nmpcgraph.picture.chart;

import org.nmpcgraph.graph.words.Numerals;

/** Numbers for people to read at a glance. */
public final class Figures {
    private static final int DIGITS = 4;
    private static final String NONE = "–";

    private Figures() {}

    /** Four digits, but never fewer than two decimals: a level of 1000.25 m must not read as 1000 m. */
    public static String value(double value) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        int wholeDigits = 1 + (int) Math.log10(Math.max(1, Math.abs(value)));
        return Numerals.rounded(value, Math.max(DIGITS, Math.min(wholeDigits + 2, 7)));
    }

    /** To the second digit of a range's width, beyond which digits say nothing. */
    public static String within(double width, double value) {
        double step = Math.pow(10, Math.floor(Math.log10(width)) - 1);
        return !Double.isFinite(value)
                ? NONE
                : Numerals.rounded(step > 0 && Double.isFinite(step) ? Math.rint(value / step) * step : value, 7);
    }

    public static String percent(double fraction) {
        return Double.isFinite(fraction) ? Numerals.rounded(100 * fraction, 3) + "%" : NONE;
    }
}
