package org.nmpcgraph.forecast.odds;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.nmpcgraph.graph.Range;

/**
 * One parameter's possible futures: for each path of the drivers a forecast with a normal error, all equally likely, and
 * cut off at the parameter's range. Rows count from the first after the origin. The arrays are never written to.
 *
 * @param centres by row and path
 * @param deviations the error's standard deviation, by row and path
 * @param passing by row, the share of the error's variance that leaves no trace in the next, as a reading's error does
 * @param renewed by row, the share of the rest that is new since the row before
 */
public record Odds(double[][] centres, double[][] deviations, double[] passing, double[] renewed, Range range) {

    /** Of a track that forecasts nothing. */
    public static final Odds NONE =
            new Odds(new double[0][], new double[0][], new double[0], new double[0], Range.UNBOUNDED);

    /** Nine tenths of a normal distribution lie within this many standard deviations. */
    private static final double NINETY_PERCENT = 1.645;

    private static final double TAIL = 0.05;
    private static final double CLOSE_ENOUGH = 1e-5;
    private static final int MOST_REFINEMENTS = 40;

    private static final int SAMPLED_ROWS = 2_000_000;
    private static final int FEWEST_SAMPLES = 200;
    private static final int MOST_SAMPLES = 4000;

    public int rows() {
        return centres.length;
    }

    /** The probability of being beyond a value at a row. */
    public double beyond(int row, Side side, double limit) {
        return decidedByRange(side, limit).orElseGet(() -> unboundedShare(row, side, limit));
    }

    /** The end of the 90% band on one side. */
    public double edge(int row, Side side) {
        double reach = side == Side.ABOVE ? NINETY_PERCENT : -NINETY_PERCENT;
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int path = 0; path < centres[row].length; path++) {
            double own = centres[row][path] + reach * deviations[row][path];
            low = Math.min(low, own);
            high = Math.max(high, own);
        }
        // It lies among the paths' own edges.
        double edge = low;
        for (int step = 0; step < MOST_REFINEMENTS && low < high; step++) {
            edge = (low + high) / 2;
            double surplus = unboundedShare(row, side, edge) - TAIL;
            if (Math.abs(surplus) < CLOSE_ENOUGH) {
                break;
            } else if (surplus * reach > 0) {
                low = edge;
            } else {
                high = edge;
            }
        }
        return range.clamp(edge);
    }

    /** For each row, the probability of having been beyond a value in it or before. It comes from seeded samples. */
    public double[] everBeyond(Side side, double limit) {
        double[] chances = new double[rows()];
        if (rows() == 0 || decidedByRange(side, limit).isPresent()) {
            Arrays.setAll(chances, row -> beyond(row, side, limit));
            return chances;
        }
        int paths = centres[0].length;
        int samples = paths * (Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, SAMPLED_ROWS / rows())) / paths);
        int[] firsts = new int[rows() + 1];
        for (int sample = 0; sample < samples; sample++) {
            firsts[firstRowBeyond(sample % paths, side, limit, new SplittableRandom(sample))]++;
        }
        int crossed = 0;
        double likeliest = 0;
        for (int row = 0; row < rows(); row++) {
            crossed += firsts[row];
            // Samples can miss what a single row is known to hold.
            likeliest = Math.max(likeliest, beyond(row, side, limit));
            chances[row] = row == 0 ? likeliest : Math.max(likeliest, crossed / (double) samples);
        }
        return chances;
    }

    private int firstRowBeyond(int path, Side side, double limit, SplittableRandom random) {
        double lasting = random.nextGaussian();
        for (int row = 0; row < rows(); row++) {
            lasting = blend(lasting, random.nextGaussian(), renewed[row]);
            double error = deviations[row][path] * blend(lasting, random.nextGaussian(), passing[row]);
            if (side.excess(centres[row][path] + error, limit) > 0) {
                return row;
            }
        }
        return rows();
    }

    private static double blend(double old, double fresh, double freshShare) {
        return Math.sqrt(1 - freshShare) * old + Math.sqrt(freshShare) * fresh;
    }

    private OptionalDouble decidedByRange(Side side, double limit) {
        boolean fromLeast = side.excess(range.min(), limit) > 0;
        return fromLeast == (side.excess(range.max(), limit) > 0)
                ? OptionalDouble.of(fromLeast ? 1 : 0)
                : OptionalDouble.empty();
    }

    private double unboundedShare(int row, Side side, double limit) {
        double sum = 0;
        for (int path = 0; path < centres[row].length; path++) {
            double excess = side.excess(centres[row][path], limit);
            double deviation = deviations[row][path];
            sum += deviation > 0 ? NormalCurve.below(excess / deviation) : excess > 0 ? 1 : 0;
        }
        return sum / centres[row].length;
    }
}
