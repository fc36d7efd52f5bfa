package org.nmpcgraph.model.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.LinearFit;
import org.nmpcgraph.model.statistics.Thresholds;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.model.structure.Scaling;
import org.nmpcgraph.series.Column;

/**
 * Finds the period with which a series repeats, where no calendar tells. A season puts lines into the periodogram at
 * a frequency and its multiples, so each line is measured against the level around it, which a drift does not mislead.
 */
public final class PeriodFinder {

    /** Frequencies are tried so many times closer than the record can tell them apart. */
    private static final int FINENESS = 4;

    private static final int HARMONICS = 24;

    /** A line counts for what it has above this, which noise seldom gives. */
    private static final double NOISE_LINE = 3;

    /** The level around a line is the median over so many independent frequencies on each side. */
    private static final int NEIGHBOURS = 10;

    private static final double FEWEST_CYCLES = 2.5;

    private PeriodFinder() {}

    /**
     * In the unit of the times. A period that may as well be a whole number of steps is that number.
     *
     * @param values NaN where there is none
     */
    public static OptionalDouble in(double[] times, double[] values, double step) {
        double[] grid = onGrid(times, values, step);
        int rows = grid.length;
        if (rows < 2 * NEIGHBOURS) {
            return OptionalDouble.empty();
        }
        double[] lines = linesOf(grid);
        double best = Thresholds.luckAmong(lines.length) / 2 - NOISE_LINE;
        double frequency = 0;
        for (double place = FEWEST_CYCLES * FINENESS; place < lines.length; place += 1.0 / HARMONICS) {
            double strength = strengthAt(place, lines);
            if (strength > best) {
                best = strength;
                frequency = place / FINENESS;
            }
        }
        return frequency == 0 ? OptionalDouble.empty() : OptionalDouble.of(step * refined(frequency, grid));
    }

    /** In rows, by least squares, since a line's peak is off where few cycles are seen. The frequency is in cycles. */
    private static double refined(double frequency, double[] grid) {
        int harmonics = (int) Math.min(HARMONICS / 4.0, Math.rint(grid.length / frequency) / 2);
        ToDoubleFunction<Double> misfit = cycles -> misfit(grid.length / cycles, harmonics, grid);
        double best = frequency;
        for (double stride = 1.0 / FINENESS; stride > 1e-3; stride /= 2) {
            best = Collections.min(List.of(best, best - stride, best + stride), Comparator.comparingDouble(misfit));
        }
        double whole = Math.max(2, Math.rint(grid.length / best));
        double lost = grid.length * Math.log(misfit(whole, harmonics, grid) / misfit.applyAsDouble(best));
        return lost < Thresholds.LUCK ? whole : grid.length / best;
    }

    private static double misfit(double period, int harmonics, double[] grid) {
        int rows = grid.length;
        List<double[]> shapes = new ArrayList<>();
        shapes.add(Vectors.of(rows, row -> 1));
        shapes.add(Vectors.of(rows, row -> (double) row / rows));
        for (int harmonic = 1; harmonic <= harmonics; harmonic++) {
            double pace = 2 * Math.PI * harmonic / period;
            shapes.add(Vectors.of(rows, row -> Math.sin(pace * row)));
            shapes.add(Vectors.of(rows, row -> Math.cos(pace * row)));
        }
        double[] rest = LinearFit.of(shapes, grid).residuals();
        return Vectors.dot(rest, rest) + 1e-6 * Vectors.dot(grid, grid);
    }

    /** Over as many of the first multiples as add to it. */
    private static double strengthAt(double place, double[] lines) {
        double sum = 0;
        double best = 0;
        for (int harmonic = 1; harmonic <= HARMONICS && Math.round(harmonic * place) < lines.length; harmonic++) {
            sum += lines[(int) Math.round(harmonic * place)] - NOISE_LINE;
            best = Math.max(best, sum);
        }
        return best;
    }

    /** The periodogram over its own running level, so that noise gives 1 on average. */
    private static double[] linesOf(double[] grid) {
        double[] powers = periodogramOf(grid);
        double least = 1e-9 * Errors.mean(powers) + Double.MIN_NORMAL;
        double[] levels = IntStream.rangeClosed(0, powers.length / FINENESS)
                .mapToDouble(cycles -> Errors.median(Arrays.copyOfRange(
                        powers,
                        FINENESS * Math.max(1, cycles - NEIGHBOURS),
                        Math.min(powers.length, FINENESS * (cycles + NEIGHBOURS) + 1))))
                .toArray();
        Arrays.setAll(powers, place -> Math.log(2) * powers[place] / (levels[place / FINENESS] + least));
        return powers;
    }

    /** By Goertzel's recurrence, for all frequencies side by side so that the processor's vector instructions apply. */
    private static double[] periodogramOf(double[] grid) {
        int count = FINENESS * grid.length / 2 + 1;
        double[] twiceCosines = Vectors.of(count, place -> 2 * Math.cos(2 * Math.PI * place / FINENESS / grid.length));
        double[] last = new double[count];
        double[] before = new double[count];
        for (double value : grid) {
            for (int place = 0; place < count; place++) {
                double next = value - before[place] + twiceCosines[place] * last[place];
                before[place] = last[place];
                last[place] = next;
            }
        }
        return Vectors.of(count, at -> last[at] * (last[at] - twiceCosines[at] * before[at]) + before[at] * before[at]);
    }

    /**
     * The latest values, one a step, less their straight trend and less what the value before foretells. That leaves
     * the periodogram about level.
     */
    private static double[] onGrid(double[] times, double[] values, double step) {
        int[] rows = Vectors.present(values);
        if (rows.length == 0) {
            return new double[0];
        }
        double[] when = Vectors.at(times, rows);
        double[] scores = Errors.standardised(Errors.present(values));
        double[] rest = LinearFit.of(List.of(Errors.standardised(when)), scores).residuals();
        double end = StatUtils.max(when);
        double[] grid = Column.blank((int)
                Math.min(2.0 * Thresholds.ENOUGH_ROWS, Math.rint((end - StatUtils.min(when)) / step) + 1));
        int[] counts = new int[grid.length];
        for (int index = 0; index < rows.length; index++) {
            int place = (int) (grid.length - 1 - Math.rint((end - when[index]) / step));
            // Several records may meet at one time.
            if (place >= 0) {
                double mean = counts[place] == 0 ? 0 : grid[place];
                grid[place] = mean + (rest[index] - mean) / ++counts[place];
            }
        }
        double likeness =
                Errors.correlation(Arrays.copyOf(rest, rest.length - 1), Arrays.copyOfRange(rest, 1, rest.length));
        return IntStream.range(1, grid.length)
                .mapToDouble(place -> grid[place] - likeness * grid[place - 1])
                .map(news -> Double.isNaN(news) ? 0 : Scaling.rounded(news))
                .toArray();
    }
}
