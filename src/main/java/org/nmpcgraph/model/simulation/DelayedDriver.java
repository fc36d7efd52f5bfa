package org.nmpcgraph.model.simulation;

import java.util.Arrays;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.Delay;

/** A driver's values as a delayed link reads them at each row. Before the record, the first value holds. */
public final class DelayedDriver {
    private final double[] times;
    private final double[] values;

    private DelayedDriver(double[] times, double[] values) {
        this.times = times;
        this.values = values;
    }

    /** Takes a delay that is no longer to be learned, and the usual step in the unit of the times. */
    public static double[] of(double[] times, double[] values, Between between, Delay delay, double usualStep) {
        if (delay instanceof Delay.Average average) {
            return averaged(times, values, Math.log1p(-1 / average.rows()) / usualStep);
        }
        return delay instanceof Delay.Given given ? shifted(times, values, between, given.rows() * usualStep) : values;
    }

    /**
     * Only rows of the record count, so the average begins as their plain mean and needs no guess at the time before.
     *
     * @param logKept the logarithm of the weight that a row keeps after a unit of time
     */
    private static double[] averaged(double[] times, double[] values, double logKept) {
        double[] averages = new double[values.length];
        double sum = 0;
        double weight = 0;
        for (int row = 0; row < values.length; row++) {
            double span = row > 0 ? times[row] - times[row - 1] : times.length > 1 ? times[1] - times[0] : 1;
            double kept = Math.exp(logKept * span);
            sum = kept * sum + (1 - kept) * values[row];
            weight = kept * weight + 1 - kept;
            averages[row] = sum / weight;
        }
        return averages;
    }

    /**
     * A driver that moves in steps gets its mean over the interval that each row covers, so that no rain is lost or
     * counted twice. Whole rows of a regular record are thus shifted exactly, whatever the rule.
     *
     * @param delay in the unit of the times
     */
    static double[] shifted(double[] times, double[] values, Between between, double delay) {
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
