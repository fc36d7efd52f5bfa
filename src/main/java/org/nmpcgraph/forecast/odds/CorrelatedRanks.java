package org.nmpcgraph.forecast.odds;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.nmpcgraph.model.Uncertainty;

/**
 * Puts paths in the order of their errors, row after row. An error is a sum of parts that fade at different paces.
 * Only the order is drawn, so that each row can have exactly the spread that it should.
 */
final class CorrelatedRanks {
    private final SplittableRandom random = new SplittableRandom(1);
    private final double[] sizes;
    private final double[] kept;
    private final double[][] parts;
    private final long[] keys;

    /** Takes the correlations of an {@link Uncertainty}. What is left at the longest lag stays for good. */
    CorrelatedRanks(double[] correlations, int paths) {
        int count = correlations.length + 1;
        sizes = new double[count];
        kept = new double[count];
        for (int part = 0; part < count; part++) {
            double before = part == 0 ? 1 : correlations[part - 1];
            sizes[part] = Math.sqrt(before - (part < count - 1 ? correlations[part] : 0));
            // What is lost between two lags fades in the time midway between them.
            kept[part] =
                    part == count - 1 ? 1 : part == 0 ? 0 : Math.exp(-1 / Math.pow(Uncertainty.LAG_RATIO, part - 0.25));
        }
        parts = new double[count][paths];
        Arrays.stream(parts).forEach(part -> Arrays.setAll(part, path -> random.nextGaussian()));
        keys = new long[paths];
    }

    /** The paths at the next row, from the lowest error to the highest. */
    int[] next() {
        double[] sums = new double[keys.length];
        for (int part = 0; part < parts.length; part++) {
            double renewed = Math.sqrt(1 - kept[part] * kept[part]);
            for (int path = 0; sizes[part] > 0 && path < sums.length; path++) {
                parts[part][path] = kept[part] * parts[part][path] + renewed * random.nextGaussian();
                sums[path] += sizes[part] * parts[part][path];
            }
        }
        // A key holds the sum above the path's number, so that sorting plain numbers carries the number along.
        Arrays.setAll(keys, path -> (Math.round(sums[path] * 0x1p24) << Integer.SIZE) + path);
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }
}
