package org.nmpcgraph.series.read.values;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.spelling.Counts;
import org.nmpcgraph.series.spelling.Names;
import org.nmpcgraph.series.spelling.PlainNumber;

/** Numbers such as -999 that stand for no value. One counts only if it lies clearly apart from its column's values. */
public final class Sentinels {
    private static final double[] CODES = {
        -1e30,
        -9_999_999,
        -999_999,
        -99_999.9,
        -99_999,
        -32_768,
        -9999.99,
        -9999.9,
        -9999,
        -999.99,
        -999.9,
        -999,
        -99.99,
        -99.9,
        -99,
        -9.99,
        -0.99,
        999,
        999.9,
        999.99,
        9999,
        9999.9,
        9999.99,
        99_999,
        99_999.9,
        999_999,
        9_999_999,
        1e20,
        1e30,
        9.96921e36
    };
    private static final double SURE_FROM = -999;

    /** A small code is also a likely measurement, so it has to recur. */
    private static final int RECURRENCES_OF_SMALL_CODE = 3;

    /** A peak may tower over its column, so a positive code has to lie this many spans above the rest. */
    private static final int SPANS_ABOVE = 5;

    private Sentinels() {}

    /** The column's values with its sentinels made missing, unless the user has said to keep them. */
    public static double[] removed(Column column, ReadingLog log) {
        if (log.isChosen(Setting.SENTINELS, "keep")) {
            return column.values();
        }
        Map<Double, Integer> counts = new TreeMap<>();
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (double value : column.values()) {
            if ((value < 0 || value >= -SURE_FROM) && Arrays.binarySearch(CODES, value) >= 0) {
                counts.merge(value, 1, Integer::sum);
            } else if (!Double.isNaN(value)) {
                min = Math.min(min, value);
                max = Math.max(max, value);
            }
        }
        double[] values = column.values();
        for (Map.Entry<Double, Integer> found : counts.entrySet()) {
            double code = found.getKey();
            String subject = Names.quoted(column.name()) + ": " + PlainNumber.format(code);
            if (liesApart(code, found.getValue(), min, max)) {
                values = Arrays.stream(values)
                        .map(value -> value == code ? Double.NaN : value)
                        .toArray();
                log.guessed(Setting.SENTINELS, "missing");
                log.notice(subject + " is read as missing in " + Counts.of(found.getValue(), "row")
                        + ". If it is a real value, keep it (" + Setting.SENTINELS.option() + " keep).");
            } else if (code <= SURE_FROM) {
                log.notice(subject + " is kept, as other values lie near it. If it means missing, say so ("
                        + Setting.MISSING.option() + ").");
            }
        }
        return values;
    }

    private static boolean liesApart(double code, int count, double min, double max) {
        if (min > max) {
            return code <= SURE_FROM;
        }
        double span = max - min;
        if (code > 0) {
            return code - max > SPANS_ABOVE * Math.max(span, Math.abs(max));
        }
        if (code <= SURE_FROM) {
            return min >= 0 || (min - code > span / 2 && min > code / 2);
        }
        if (code > -99) {
            return count >= RECURRENCES_OF_SMALL_CODE && min >= 0;
        }
        return min - code > span && min > code / 2;
    }
}
