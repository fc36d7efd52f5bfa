package org.nmpcgraph.series.spelling;

import java.util.Locale;

/** Counts in messages. */
public final class Counts {
    private Counts() {}

    /** "1 row", "1,200 rows". */
    public static String of(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
