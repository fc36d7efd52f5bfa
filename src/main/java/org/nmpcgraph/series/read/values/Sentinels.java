package org.nmpcgraph.series.read.values;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.spelling.Counts;
import org.nmpcgraph.series.spelling.Names;
import org.nmpcgraph.series.spelling.PlainNumber;

/** Numbers such as -999 that stand for no value. One counts only if it lies clearly apart from its column's values. */
public final class Sentinels {
    /** Runs of nines, the overflow codes of loggers, and the ends of the ranges of integers. Each with either sign. */
    private static final String LARGE_CODES =
            "999 999.9 999.99 999.999 6999 7777 7999 8888 9998 9999 9999.9 9999.99 9999.999"
                    + " 32767 32768 65535 88888 99999 99999.9 99999.99 999999 999999.9 9999999 99999999 999000000 999999999"
                    + " 2147483647 2147483648 4294967295 1e20 1e30 1e34 1e35 1e36";

    private static final String SMALL_CODES =
            "-888.8 -888 -777 -127 -99.999 -99.99 -99.9 -99 -9.999 -9.99 -9.9 -0.99 99 99.9 99.99";

    private static final double[] CODES = Stream.of(LARGE_CODES, "-" + LARGE_CODES.replace(" ", " -"), SMALL_CODES)
            .flatMap(codes -> Stream.of(codes.split(" ")))
            .mapToDouble(Double::parseDouble)
            .sorted()
            .toArray();

    /** Agencies make up further codes of these shapes: -9900, -99990, -9997, -5555. They may also be real amounts. */
    private static final Pattern CODE_SHAPE = Pattern.compile("99+0*|999+\\d|(\\d)\\1+");

    /** The fill value of NetCDF, an instrument's overload and the largest floats, which files round as they please. */
    private static final double[] HUGE_CODES = {9.96921e36, 9.9e37, Float.MAX_VALUE, Double.MAX_VALUE};

    private static final double SURE_FROM = -999;

    /** A small code is also a likely measurement, so it has to recur. */
    private static final int RECURRENCES_OF_SMALL_CODE = 3;

    /** A peak may tower over its column, so a positive code has to lie this many spans above the rest. */
    private static final int SPANS_ABOVE = 5;

    /** From here on, a code that recurs is no coincidence, and may lie nearer. */
    private static final double LONG_CODE = 6999;

    private static final int SPANS_ABOVE_FOR_LONG_CODE = 2;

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
            if (isWeighed(value)) {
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
            if (liesApart(code, found.getValue(), min, max)
                    && (isCode(code) || standsOut(code, found.getValue(), min, max))) {
                values = Arrays.stream(values)
                        .map(value -> value == code ? Double.NaN : value)
                        .toArray();
                log.guessed(Setting.SENTINELS, "missing");
                log.notice(subject + " is read as missing in " + Counts.of(found.getValue(), "row")
                        + ". If it is a real value, keep it (" + Setting.SENTINELS.option() + " keep).");
            } else if (isDoubtful(code, min, max)) {
                log.notice(subject + " is kept, as other values lie near it. If it means missing, say so ("
                        + Setting.MISSING.option() + ").");
            }
        }
        FarValue.note(column.name(), values, Sentinels::isWeighed, log);
        return values;
    }

    private static boolean isWeighed(double value) {
        return isCode(value) || hasCodeShape(value);
    }

    private static boolean hasCodeShape(double value) {
        if (value >= SURE_FROM || value != Math.rint(value)) {
            return false;
        }
        String digits = Long.toString((long) -value);
        // Spares most values of a long column the pattern.
        return digits.charAt(0) == digits.charAt(1)
                && CODE_SHAPE.matcher(digits).matches();
    }

    /** A number that only has the shape of a code has to recur, or to lie far out. */
    private static boolean standsOut(double code, int count, double min, double max) {
        return min < max && (count > 1 || min - code > SPANS_ABOVE * (max - min));
    }

    private static boolean isDoubtful(double code, double min, double max) {
        return code <= SURE_FROM
                ? isCode(code) || (code < min && min <= max)
                : code >= LONG_CODE && code - max > max - min && min <= max;
    }

    private static boolean isCode(double value) {
        double size = Math.abs(value);
        if (size > CODES[CODES.length - 1]) {
            return Arrays.stream(HUGE_CODES).anyMatch(code -> Math.abs(size / code - 1) < 0.002);
        }
        // Spares most values of a long column the search.
        boolean nearACode = value < 0 || value >= -SURE_FROM || (value >= 99 && value < 100);
        return nearACode && Arrays.binarySearch(CODES, value) >= 0;
    }

    private static boolean liesFarAbove(double code, int count, double max, double span) {
        if (code < -SURE_FROM && (count < RECURRENCES_OF_SMALL_CODE || span == 0)) {
            return false;
        }
        boolean telling = code >= LONG_CODE && (count > 1 || code == 6999 || code == 7999);
        return code - max > (telling ? SPANS_ABOVE_FOR_LONG_CODE : SPANS_ABOVE) * Math.max(span, Math.abs(max));
    }

    private static boolean liesApart(double code, int count, double min, double max) {
        if (min > max) {
            return code <= SURE_FROM;
        }
        double span = max - min;
        if (code > 0) {
            return liesFarAbove(code, count, max, span);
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
