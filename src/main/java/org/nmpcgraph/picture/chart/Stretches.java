package org.nmpcgraph.picture.chart;

import java.util.Arrays;
import org.jfree.data.Range;

/** Arithmetic on a chart's horizontal axis. */
final class Stretches {
    private static final int FEWEST_ROWS_BEFORE = 24;

    private Stretches() {}

    /** Spans ascending times, at least one, with a little room at both ends. */
    static Range around(double[] times) {
        Range rows = new Range(times[0], times[times.length - 1]);
        return rows.getLength() > 0 ? Range.expand(rows, 0.004, 0.004) : new Range(times[0] - 1, times[0] + 1);
    }

    /** The rows after an origin, and twice as many before it, but no fewer than show a pattern. */
    static Range leadingTo(double[] times, int origin) {
        int ahead = times.length - 1 - origin;
        return around(
                ahead == 0
                        ? times
                        : Arrays.copyOfRange(
                                times, Math.max(0, origin - Math.max(FEWEST_ROWS_BEFORE, 2 * ahead)), times.length));
    }

    /** Shifts and resizes a stretch as little as it takes to lie in the extent and cover the least share of it. */
    static Range within(Range extent, Range stretch, double leastShare) {
        double length = Math.max(stretch.getLength(), leastShare * extent.getLength());
        if (length >= extent.getLength()) {
            return extent;
        }
        double start = Math.max(
                extent.getLowerBound(),
                Math.min(stretch.getCentralValue() - length / 2, extent.getUpperBound() - length));
        return new Range(start, start + length);
    }

    /** The index of the nearest among ascending times, of which there is at least one. */
    static int nearest(double[] times, double position) {
        int next = Math.min(times.length - 1, Thinning.firstAtOrAfter(times, position));
        return next > 0 && position - times[next - 1] < times[next] - position ? next - 1 : next;
    }
}
