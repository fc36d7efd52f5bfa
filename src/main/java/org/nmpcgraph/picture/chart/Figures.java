package org.nmpcgraph.picture.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.nmpcgraph.graph.words.Numerals;

/** Numbers for people to read at a glance. */
public final class Figures {
    private static final int DIGITS = 4;
    private static final int MOST_DECIMALS = 6;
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

    /** To the second digit of a range's width, beyond which digits say nothing. Zeros up to there stay. */
    public static String within(double width, double value) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        double decimals = 1 - Math.floor(Math.log10(width));
        return Math.abs(decimals) <= MOST_DECIMALS
                ? BigDecimal.valueOf(value)
                        .setScale((int) decimals, RoundingMode.HALF_EVEN)
                        .toPlainString()
                : Numerals.rounded(value, DIGITS - 1);
    }

    public static String percent(double fraction) {
        return Double.isFinite(fraction) ? Numerals.rounded(100 * fraction, 3) + "%" : NONE;
    }
}
