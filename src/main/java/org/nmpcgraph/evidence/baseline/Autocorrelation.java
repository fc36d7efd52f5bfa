package org.nmpcgraph.evidence.baseline;

/** How much a series resembles its own past. */
final class Autocorrelation {
    private Autocorrelation() {}

    /** Of standard scores. It divides by the full length, so of equal peaks the one at the shortest lag is highest. */
    static double at(double[] scores, int lag) {
        double sum = 0;
        for (int index = lag; index < scores.length; index++) {
            sum += scores[index] * scores[index - lag];
        }
        return sum / scores.length;
    }
}
