package org.nmpcgraph.calibration.scoring;

import java.util.Arrays;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.model.statistics.HeavyTails;
import org.nmpcgraph.model.statistics.Thresholds;
import org.nmpcgraph.model.statistics.Vectors;

/** Tests whether one forecast beats another by more than luck. */
public final class Advantage {
    /** Fewer held-back values of an output cannot tell skill from luck. More are pooled into so many blocks. */
    public static final int FEWEST_VALUES = 12;

    /** A lead is large at this ratio of the errors. */
    public static final double LARGE_LEAD = 0.8;

    private static final int FEWEST_BLOCKS = 4;
    private static final double MOST_CORRELATION = 0.6;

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
        int[] rows = Vectors.present(errors, rivalErrors);
        int blocks = Math.min(FEWEST_VALUES, rows.length / 2);
        if (blocks < FEWEST_BLOCKS) {
            return false;
        }
        double[] leads = new double[blocks];
        for (int block = 0; block < blocks; block++) {
            int[] within = Arrays.copyOfRange(rows, rows.length * block / blocks, rows.length * (block + 1) / blocks);
            leads[block] = Math.log(size(rivalErrors, within) / size(errors, within));
        }
        double mean = Arrays.stream(leads).average().orElseThrow();
        // So small an error needs no t-test, which distrusts a lead merely for swinging between large and huge.
        boolean decisive = mean > -Math.log(LARGE_LEAD / 2)
                && Vectors.indices(blocks, block -> leads[block] > 0).length >= FEWEST_VALUES - 2;
        return decisive || (mean > -Math.log(Thresholds.SMALL_LEAD) && mean > marginOfError(leads, mean));
    }

    private static double size(double[] errors, int[] rows) {
        return 1e-9 + HeavyTails.deviationOf(Vectors.at(errors, rows));
    }

    private static double marginOfError(double[] leads, double mean) {
        double[] scores = Errors.standardised(leads);
        double seen = Vectors.dot(Arrays.copyOfRange(scores, 1, scores.length), scores) / leads.length;
        // A short series understates its own correlation, by about this much.
        double correlation = Math.max(0, Math.min(MOST_CORRELATION, seen + (1 + 3 * seen) / leads.length));
        double freedom = (leads.length - 1) * (1 - correlation) / (1 + correlation);
        double score = new TDistribution(Math.max(freedom, FEWEST_BLOCKS - 1)).inverseCumulativeProbability(0.975);
        return score * Math.sqrt(StatUtils.populationVariance(leads, mean) / freedom);
    }
}
