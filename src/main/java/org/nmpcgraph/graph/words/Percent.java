package org.nmpcgraph.graph.words;

/** A share as people read it. */
public final class Percent {
    private Percent() {}

    public static String of(double share) {
        double percent = 100 * share;
        return (percent < 10 ? Numerals.rounded(percent, 2) : Long.toString(Math.round(percent))) + "%";
    }
}
