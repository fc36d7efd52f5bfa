package org.nmpcgraph.graph.law;

import org.nmpcgraph.graph.Sign;

/** The formulas that a menu offers, so that no one has to type. */
public enum UsualShape {
    PROPORTIONAL("Proportional", "k * x", "-k * x"),
    STRAIGHT("Straight", "base + slope * x", "base - slope * x"),
    SATURATING("Saturating", "top * x / (half + x)", "top * half / (half + x)"),
    POWER("Power", "k * x^n", "k / x^n"),
    EXPONENTIAL("Exponential", "k * exp(rate * x)", "k * exp(-rate * x)"),
    S_SHAPED("S-shaped", "top / (1 + exp((middle - x) / width))", "top / (1 + exp((x - middle) / width))");

    private final String title;
    private final String rising;
    private final String falling;

    UsualShape(String title, String rising, String falling) {
        this.title = title;
        this.rising = rising;
        this.falling = falling;
    }

    public String title() {
        return title;
    }

    /** For a coupling that rises or falls. */
    public Law lawFor(Sign direction) {
        return Law.of(direction == Sign.PLUS ? rising : falling);
    }
}
