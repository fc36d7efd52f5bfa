package org.nmpcgraph.evidence.baseline;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.nmpcgraph.model.pattern.PeriodFinder;

/** The values that a series really has, without its blanks. Never empty. */
public final class Samples {
    private final double[] times;
    private final double[] values;

    private Samples(double[] times, double[] values) {
        this.times = times;
        this.values = values;
    }

    /** Takes the rows from {@code from} up to but not including {@code to}; nothing if all of them are blank. */
    public static Optional<Samples> of(double[] times, double[] values, int from, int to) {
        int[] rows = IntStream.range(from, to)
                .filter(row -> !Double.isNaN(values[row]))
                .toArray();
        return rows.length == 0
                ? Optional.empty()
                : Optional.of(new Samples(
                        Arrays.stream(rows).mapToDouble(row -> times[row]).toArray(),
                        Arrays.stream(rows).mapToDouble(row -> values[row]).toArray()));
    }

    public int count() {
        return times.length;
    }

    public double start() {
        return times[0];
    }

    public double end() {
        return times[times.length - 1];
    }

    public double first() {
        return values[0];
    }

    public double last() {
        return values[values.length - 1];
    }

    OptionalDouble period() {
        return PeriodFinder.in(times, values, usualStep());
    }

    /** Follows a straight line between samples, and holds the nearest one outside them. */
    public double at(double time) {
        if (time <= start() || time >= end()) {
            return time <= start() ? first() : last();
        }
        int found = Arrays.binarySearch(times, time);
        if (found >= 0) {
            return values[found];
        }
        int next = -found - 1;
        double share = (time - times[next - 1]) / (times[next] - times[next - 1]);
        return values[next - 1] + share * (values[next] - values[next - 1]);
    }

    /** The values at evenly spaced times, the last of which is {@code until}. */
    double[] onGrid(double until, double step, int count) {
        double[] grid = new double[count];
        Arrays.setAll(grid, index -> at(until - (count - 1 - index) * step));
        return grid;
    }

    /** The median step, but no less than a quarter of the mean, so that a burst of rows does not make a grid huge. */
    double usualStep() {
        if (count() < 2) {
            return 1;
        }
        double[] steps = IntStream.range(1, count())
                .mapToDouble(index -> times[index] - times[index - 1])
                .sorted()
                .toArray();
        return Math.max(steps[steps.length / 2], (end() - start()) / steps.length / 4);
    }

    /** How many evenly spaced times fit into the samples' span. */
    int gridSize(double step) {
        return 1 + (int) ((end() - start()) / step + 1e-6);
    }
}
