package org.nmpcgraph.files.equations;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Drops the digits of a table that are far below its span, and would only make a file long. */
public final class Digits {
    private Digits() {}

    /** Keeps so many digits of the distance from the least value to the greatest. */
    public static double[] kept(int digits, double... values) {
        DoubleSummaryStatistics seen = Arrays.stream(values).summaryStatistics();
        double span = seen.getMax() - seen.getMin();
        if (!(span > 0 && Double.isFinite(span))) {
            return values;
        }
        int decimals = digits - (int) Math.ceil(Math.log10(span));
        return Arrays.stream(values)
                .map(value -> BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .doubleValue())
                .toArray();
    }
}
