package org.nmpcgraph.model.estimation;

/**
 * How an output strays from the model, as standard deviations.
 *
 * @param measurement the part that is gone by the next row
 * @param drift the part, in one usual step, that stays in the stocks behind the output
 */
public record Noise(double measurement, double drift) {
    public Noise times(double factor) {
        return new Noise(measurement * factor, drift * factor);
    }
}
