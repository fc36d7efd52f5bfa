package org.nmpcgraph.series.read.values;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoublePredicate;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.spelling.Counts;
import org.nmpcgraph.series.spelling.Names;
import org.nmpcgraph.series.spelling.PlainNumber;

/** A value that recurs far from all others. It may be a code of the file's own, or a refund that is always the same. */
final class FarValue {
    private static final int FEWEST_OTHERS = 8;
    private static final int SPANS_AWAY = 5;

    /** Between these, a far value is a shop that is closed or a dose that is repeated, and seldom a code. */
    private static final double LOWEST_PLAIN = -90;

    private static final double HIGHEST_PLAIN = 900;

    private FarValue() {}

    /** Tells of the lowest and the highest value if they are such, unless they have been {@code weighed} as codes. */
    static void note(String name, double[] values, DoublePredicate weighed, ReadingLog log) {
        double min = LOWEST_PLAIN;
        double max = HIGHEST_PLAIN;
        for (double value : values) {
            min = value < min ? value : min;
            max = value > max ? value : max;
        }
        for (double end : new double[] {min, max}) {
            boolean plain = end == LOWEST_PLAIN || end == HIGHEST_PLAIN || weighed.test(end);
            long count = plain
                    ? 0
                    : Arrays.stream(values).filter(value -> value == end).count();
            if (count > 1 && liesFar(end, values)) {
                log.notice(Names.quoted(name) + ": " + PlainNumber.format(end) + " stands in "
                        + Counts.of(count, "row")
                        + ", far from all other values, and is kept. If it means missing, say so ("
                        + Setting.MISSING.option() + ").");
            }
        }
    }

    private static boolean liesFar(double end, double[] values) {
        DoubleSummaryStatistics others = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value) && value != end)
                .summaryStatistics();
        double span = others.getMax() - others.getMin();
        double gap = Math.max(others.getMin() - end, end - others.getMax());
        return others.getCount() >= FEWEST_OTHERS
                && span > 0
                && (gap > SPANS_AWAY * span || (end < 0 && others.getMin() >= 0));
    }
}
