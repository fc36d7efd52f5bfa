package org.nmpcgraph.calibration.scoring;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.HeavyTails;

/** Tests whether one forecast beats another by more than luck. */
public final class Advantage {
    /** Fewer held-back values of an output cannot tell skill from luck. */
    public static final int FEWEST_VALUES = 12;

    private static final int MOST_BLOCKS = 12;
    private static final int FEWEST_BLOCKS = 4;
    private static final double MOST_CORRELATION = 0.6;

    /** Two calibrations of one graph differ by about this much, however many rows agree on which is better. */
    private static final double NEGLIGIBLE_RATIO = 0.95;

    /** So small an error needs no t-test, which distrusts a lead merely for swinging between large and huge. */
    private static final double DECISIVE_RATIO = 0.4;

    private Advantage() {}

    /**
     * Neighbouring errors are alike, so rows are no independent witnesses. They are pooled into a few long blocks, and
     * a t-test, widened by the correlation that is left between blocks, asks whether the logarithm of the blocks'
     * error ratios is above zero. The logarithm keeps one wild block from drowning a steady lead.
     *
     * @param errors in standard scores and in the order of time; NaN where there is none
     * @param rivalErrors in the same rows
     */
    public static boolean isClear(double[] errors, double[] rivalErrors) {
        int[] rows = IntStream.range(0, errors.length)
                .filter(row -> !Double.isNaN(errors[row] + rivalErrors[row]))
                .toArray();
        int blocks = Math.min(MOST_BLOCKS, rows.length / 2);
        if (blocks < FEWEST_BLOCKS) {
            return false;
        }
        double[] leads = new double[blocks];
        for (int block = 0; block < blocks; block++) {
            int[] within = Arrays.copyOfRange(rows, rows.length * block / blocks, rows.length * (block + 1) / blocks);
            leads[block] = Math.log(size(rivalErrors, within) / size(errors, within));
        }
        double mean = Arrays.stream(leads).average().orElseThrow();
        boolean decisive = mean > -Math.log(DECISIVE_RATIO)
                && Arrays.stream(leads).filter(lead -> lead > 0).count() >= MOST_BLOCKS - 2;
        return decisive || (mean > -Math.log(NEGLIGIBLE_RATIO) && mean > marginOfError(leads, mean));
    }

    private static double size(double[] errors, int[] rows) {
        return 1e-9
                + HeavyTails.deviationOf(
                        Arrays.stream(rows).mapToDouble(row -> errors[row]).toArray());
    }

    private static double marginOfError(double[] leads, double mean) {
        double deviation = Errors.rootMeanSquare(
                Arrays.stream(leads).map(lead -> lead - mean).toArray());
        if (deviation == 0) {
            return 0;
        }
        double seen = IntStream.range(1, leads.length)
                        .mapToDouble(block -> (leads[block] - mean) * (leads[block - 1] - mean))
                        .sum()
                / (leads.length * deviation * deviation);
        // A short series understates its own correlation, by about this much.
        double correlation = Math.max(0, Math.min(MOST_CORRELATION, seen + (1 + 3 * seen) / leads.length));
        double freedom = (leads.length - 1) * (1 - correlation) / (1 + correlation);
        return new TDistribution(Math.max(freedom, FEWEST_BLOCKS - 1)).inverseCumulativeProbability(0.975)
                * deviation
                / Math.sqrt(freedom);
    }
}
