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

    /** Zero and other small numbers far below a column are a machine at rest or a shop that is closed. */
    private static final double SMALLEST = 90;

    private FarValue() {}

    /** Tells of the lowest and the highest value if they are such, unless they have been {@code weighed} as codes. */
    static void note(String name, double[] values, DoublePredicate weighed, ReadingLog log) {
        DoubleSummaryStatistics all = extentOf(values, value -> true);
        for (double end : new double[] {all.getMin(), all.getMax()}) {
            long count = Arrays.stream(values).filter(value -> value == end).count();
            if (count > 1
                    && Math.abs(end) >= SMALLEST
                    && !weighed.test(end)
                    && liesFar(end, extentOf(values, value -> value != end))) {
                log.notice(Names.quoted(name) + ": " + PlainNumber.format(end) + " stands in "
                        + Counts.of(count, "row")
                        + ", far from all other values, and is kept. If it means missing, say so ("
                        + Setting.MISSING.option() + ").");
            }
        }
    }

    private static boolean liesFar(double end, DoubleSummaryStatistics others) {
        double span = others.getMax() - others.getMin();
        double gap = Math.max(others.getMin() - end, end - others.getMax());
        return others.getCount() >= FEWEST_OTHERS
                && span > 0
                && (gap > SPANS_AWAY * span || (end < 0 && others.getMin() >= 0));
    }

    private static DoubleSummaryStatistics extentOf(double[] values, DoublePredicate wanted) {
        return Arrays.stream(values)
                .filter(value -> !Double.isNaN(value) && wanted.test(value))
                .summaryStatistics();
    }
}
