package org.nmpcgraph.function;

import java.util.Arrays;

/** Isotonic regression: the monotone sequence that is nearest to a given one, by least squares. */
public final class Isotonic {
    private Isotonic() {}

    /** The weights are positive. Neighbours that are out of order are pooled until none are. */
    public static double[] rising(double[] values, double[] weights) {
        double[] fitted = values.clone();
        for (int last = 1; last < fitted.length; last++) {
            int first = last;
            double sum = weights[last] * fitted[last];
            double weight = weights[last];
            while (first > 0 && fitted[first - 1] > sum / weight) {
                first--;
                sum += weights[first] * fitted[first];
                weight += weights[first];
            }
            Arrays.fill(fitted, first, last + 1, sum / weight);
        }
        return fitted;
    }
}
