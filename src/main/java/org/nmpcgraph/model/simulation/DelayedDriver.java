package org.nmpcgraph.model.simulation;

import java.util.Arrays;
import org.nmpcgraph.graph.Between;

/** A driver's values as a delayed link reads them at each row. Before the record, the first value holds. */
public final class DelayedDriver {
    private final double[] times;
    private final double[] values;

    private DelayedDriver(double[] times, double[] values) {
        this.times = times;
        this.values = values;
    }

    /**
     * A driver that moves in steps gets its mean over the interval that each row covers, so that no rain is lost or
     * counted twice. Whole rows of a regular record are thus shifted exactly, whatever the rule.
     *
     * @param delay in the unit of the times
     */
    public static double[] of(double[] times, double[] values, Between between, double delay) {
        if (delay == 0 || times.length < 2) {
            return values;
        }
        DelayedDriver driver = new DelayedDriver(times, values);
        double[] delayed = new double[times.length];
        Arrays.setAll(delayed, row -> switch (between) {
            case LINEAR -> driver.interpolated(times[row] - delay);
            case HOLD -> driver.mean(times[row] - delay, driver.timeOf(row + 1) - delay, 0);
            case PRECEDING -> driver.mean(driver.timeOf(row - 1) - delay, times[row] - delay, 1);
        });
        return delayed;
    }

    /** Also for the rows just outside the record, which keep the nearest step. */
    private double timeOf(int row) {
        int last = times.length - 1;
        return row < 0 ? 2 * times[0] - times[1] : row > last ? 2 * times[last] - times[last - 1] : times[row];
    }

    private double interpolated(double time) {
        int row = rowAtOrBefore(time);
        if (row < 0 || row == times.length - 1) {
            return valueOf(row);
        }
        return values[row] + (time - times[row]) / (times[row + 1] - times[row]) * (values[row + 1] - values[row]);
    }

    /** The mean of a staircase, in which the interval after a row has the value of the row so many further on. */
    private double mean(double from, double to, int ahead) {
        int row = rowAtOrBefore(from);
        double mean = valueOf(row + ahead);
        for (row++; row < times.length && times[row] < to; row++) {
            mean += (valueOf(row + ahead) - valueOf(row + ahead - 1)) * (to - times[row]) / (to - from);
        }
        return mean;
    }

    private double valueOf(int row) {
        return values[Math.max(0, Math.min(row, values.length - 1))];
    }

    private int rowAtOrBefore(double time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found : -found - 2;
    }
}
