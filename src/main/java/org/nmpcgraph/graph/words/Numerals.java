package org.nmpcgraph.graph.words;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers as people do, in any locale: no trailing zeros, and an exponent only at the extremes. */
public final class Numerals {
    private Numerals() {}

    /** Every digit of a finite number. */
    public static String exact(double value) {
        return write(BigDecimal.valueOf(value));
    }

    /** A finite number, to so many significant digits. */
    public static String rounded(double value, int digits) {
        return write(BigDecimal.valueOf(value).round(new MathContext(digits)));
    }

    /** The greatest of 1, 2 or 5 times a power of ten that does not exceed a positive number. */
    public static double roundStepUpTo(double most) {
        double power = Math.pow(10, Math.floor(Math.log10(most) + 1e-6));
        return power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
    }

    private static String write(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        int exponent = stripped.precision() - stripped.scale() - 1;
        return exponent < -4 || exponent > 6
                ? stripped.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent
                : stripped.toPlainString();
    }
}
