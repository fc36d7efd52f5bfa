package org.nmpcgraph.model;

/**
 * How an output's forecast errors vary with its level: a water table is harder to forecast in a drought.
 *
 * @param levels ascending forecast values, in the output's unit
 * @param factors how many times the usual error is made at each
 */
public record ErrorProfile(double[] levels, double[] factors) {
    public static final ErrorProfile EVEN = new ErrorProfile(new double[] {0}, new double[] {1});

    /** Straight between the levels, and level beyond them. */
    public double factorAt(double level) {
        if (level <= levels[0]) {
            return factors[0];
        }
        for (int next = 1; next < levels.length; next++) {
            if (level < levels[next]) {
                double share = (level - levels[next - 1]) / (levels[next] - levels[next - 1]);
                return factors[next - 1] + share * (factors[next] - factors[next - 1]);
            }
        }
        return factors[factors.length - 1];
    }
}
