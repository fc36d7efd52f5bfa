package org.nmpcgraph.forecast.odds;

import java.util.Arrays;

/** The standard normal distribution, from a table, since a band over many paths asks for it millions of times. */
final class NormalCurve {

    private static final int REACH = 7;
    private static final int STEPS_A_UNIT = 256;
    private static final double[] SHARES = tabulate();

    private NormalCurve() {}

    /** The share that lies below a score, to within a millionth. */
    static double below(double score) {
        double place = Math.abs(score) * STEPS_A_UNIT;
        double half = 0.5;
        if (place < SHARES.length - 1) {
            int step = (int) place;
            half = SHARES[step] + (place - step) * (SHARES[step + 1] - SHARES[step]);
        }
        return 0.5 + Math.copySign(half, score);
    }

    /** From zero up, by the midpoint rule. */
    private static double[] tabulate() {
        double[] shares = new double[REACH * STEPS_A_UNIT + 1];
        for (int step = 1; step < shares.length; step++) {
            double middle = (step - 0.5) / STEPS_A_UNIT;
            shares[step] = shares[step - 1] + Math.exp(-middle * middle / 2);
        }
        double whole = shares[shares.length - 1];
        return Arrays.stream(shares).map(share -> share / whole / 2).toArray();
    }
}
