package org.nmpcgraph.model.estimation;

/**
 * How one output strays from what its graph and calendar make of it, as standard deviations in standard scores and
 * usual steps.
 *
 * @param measurement the error of a reading, which touches nothing else
 * @param quick a fresh disturbance in each step. It stays in a stock, and passes on to whatever the output drives.
 * @param slow what a fading disturbance gains in a step. It passes on too, and on a stock it is an unmeasured flow.
 * @param memory the steps in which the slow disturbance fades to 1/e
 * @param level what the output's own level wanders in a step
 * @param slope what the slope of that level gains in a step
 */
public record Noise(double measurement, double quick, double slow, double memory, double level, double slope) {
    /** Errors of reading and a quick disturbance, and nothing that lasts. */
    public static Noise passing(double measurement, double quick) {
        return new Noise(measurement, quick, 0, 1, 0, 0);
    }
}
