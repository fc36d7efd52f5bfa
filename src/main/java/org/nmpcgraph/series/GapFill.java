package org.nmpcgraph.series;

import org.nmpcgraph.graph.Between;

/**
 * A driver's values with the gaps filled, from that driver's column alone. A blank row is just a time between two of
 * the driver's own rows, so the rule is what the driver does between rows.
 *
 * @param leading the blanks before the first value, which take that value
 * @param inner the blanks between values
 * @param trailing the blanks after the last value, which hold it
 */
public record GapFill(double[] values, int leading, int inner, int trailing) {

    /** Fills a column that has at least one value. */
    public static GapFill of(Column column, TimeAxis time, Between rule) {
        double[] times = time.on(time.clock());
        double[] values = column.values().clone();
        int first = -1;
        int previous = -1;
        int inner = 0;
        for (int row = 0; row < values.length; row++) {
            if (Double.isNaN(values[row])) {
                continue;
            }
            for (int blank = previous + 1; blank < row; blank++) {
                values[blank] = previous < 0 ? values[row] : between(rule, times, values, previous, blank, row);
            }
            if (previous < 0) {
                first = row;
            } else {
                inner += row - previous - 1;
            }
            previous = row;
        }
        for (int blank = previous + 1; blank < values.length; blank++) {
            values[blank] = values[previous];
        }
        return new GapFill(values, first, inner, values.length - 1 - previous);
    }

    /** The rule in words that follow "filled". */
    static String describe(Between rule) {
        return switch (rule) {
            case LINEAR -> "along a straight line";
            case HOLD -> "with the previous value";
            case PRECEDING -> "with the next value";
        };
    }

    private static double between(Between rule, double[] times, double[] values, int before, int row, int after) {
        double share = (times[row] - times[before]) / (times[after] - times[before]);
        return switch (rule) {
            case LINEAR -> values[before] + share * (values[after] - values[before]);
            case HOLD -> values[before];
            case PRECEDING -> values[after];
        };
    }
}
