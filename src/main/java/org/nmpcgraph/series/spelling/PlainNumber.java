package org.nmpcgraph.series.spelling;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;

/** Writes numbers so that any program reads them back exactly, whatever the locale. */
public final class PlainNumber {
    private static final double SMALLEST_WITHOUT_EXPONENT = 1e-7;
    private static final double LARGEST_WITHOUT_EXPONENT = 1e18;

    private PlainNumber() {}

    /** The number with a decimal point and no needless digits; empty for NaN. */
    public static String format(double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        double size = Math.abs(value);
        if (size < 1e15 && value == Math.rint(value)) {
            return Long.toString((long) value);
        }
        // Unlike Double.toString before Java 19, this always finds the shortest digits, and it is faster.
        String text = NumberOutput.toString(value, true);
        if (size < SMALLEST_WITHOUT_EXPONENT || size > LARGEST_WITHOUT_EXPONENT || text.indexOf('E') < 0) {
            return text;
        }
        return new BigDecimal(text).stripTrailingZeros().toPlainString();
    }
}
