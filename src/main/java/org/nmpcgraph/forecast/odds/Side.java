package org.nmpcgraph.forecast.odds;

import java.util.Locale;

/** Which side of a value is asked about. */
public enum Side {
    ABOVE,
    BELOW;

    /** How far a value lies beyond a limit on this side; negative on the other. */
    public double excess(double value, double limit) {
        return this == ABOVE ? value - limit : limit - value;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
