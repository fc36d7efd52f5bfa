package org.nmpcgraph.model.estimation;

/**
 * How one output strays from what the graph makes of it, as standard deviations in standard scores.
 *
 * @param measurement the error of a reading, which touches nothing else
 * @param quick a fresh disturbance in each usual step. It stays in a stock, and passes on to whatever the output drives.
 * @param slow what a fading disturbance gains in a usual step. On a stock it is an unmeasured flow.
 * @param memory the usual steps in which the slow disturbance fades to 1/e
 *
 * @param perLevel the share by which all these grow when the output's score rises by 1
 */
public record Noise(double measurement, double quick, double slow, double memory, double perLevel) {
    /** However low the level, this share of the noise is left. */
    private static final double LEAST_SHARE = 0.05;

    /** Errors of reading, and nothing else. */
    public static Noise ofReadings(double measurement) {
        return new Noise(measurement, 0, 0, 1, 0);
    }

    /** How many times its usual variance the noise has at a score. */
    public double varianceFactorAt(double level) {
        if (perLevel == 0) {
            return 1;
        }
        double factor = Math.max(0, 1 + perLevel * level);
        return factor * factor + LEAST_SHARE * LEAST_SHARE;
    }
}
