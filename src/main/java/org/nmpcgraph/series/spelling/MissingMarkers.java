package org.nmpcgraph.series.spelling;

import java.util.Locale;
import java.util.Set;

/** What agencies, spreadsheets and programs write where there is no value. */
public final class MissingMarkers {
    private static final Set<String> WORDS = Set.of(
            "na",
            "n/a",
            "n.a.",
            "n.a",
            "<na>",
            "nan",
            "-nan",
            "null",
            "none",
            "nil",
            "missing",
            "unknown",
            "unavailable",
            "n.d.",
            "nd",
            "k.a.",
            "\\n",
            "inf",
            "+inf",
            "-inf",
            "infinity",
            "-infinity",
            "#n/a",
            "#na",
            "#nv",
            "#div/0!",
            "#value!",
            "#wert!",
            "#ref!",
            "#num!",
            "#name?",
            "#null!");
    private static final String SIGNS = ".:…-–—−?*/_=";

    private MissingMarkers() {}

    /** Whether a trimmed cell that is not empty stands for no value. */
    public static boolean contains(String text) {
        return WORDS.contains(text.toLowerCase(Locale.ROOT)) || text.chars().allMatch(sign -> SIGNS.indexOf(sign) >= 0);
    }
}
