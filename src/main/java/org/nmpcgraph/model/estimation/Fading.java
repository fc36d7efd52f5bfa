package org.nmpcgraph.model.estimation;

/**
 * A part of what is left of the disturbances at an origin.
 *
 * @param memory the time in which it fades to 1/e; infinite if it stays
 */
public record Fading(double size, double memory) {
    public boolean lasts() {
        return Double.isInfinite(memory);
    }

    /** In other units of size and of time. */
    public Fading times(double ofSize, double ofTime) {
        return new Fading(size * ofSize, memory * ofTime);
    }
}
