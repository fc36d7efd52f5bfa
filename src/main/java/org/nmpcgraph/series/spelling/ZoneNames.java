package org.nmpcgraph.series.spelling;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The abbreviations of time zones. */
public final class ZoneNames {
    private static final Map<String, Integer> MINUTES =
            table("Z 0, UTC 0, GMT 0, WET 0, WEST 60, CET 60, MEZ 60, CEST 120, MESZ 120, EET 120, EEST 180, MSK 180,"
                    + " SGT 480, HKT 480, AWST 480, JST 540, KST 540, ACST 570, ACDT 630, AEST 600, AEDT 660,"
                    + " NZST 720, NZDT 780, NST -210, NDT -150, ADT -180, EST -300, EDT -240, CDT -300, MST -420,"
                    + " MDT -360, PST -480, PDT -420, AKST -540, AKDT -480, HST -600");

    /** These mean several zones each, and count only beside the name of the other season. */
    private static final Map<String, Integer> MINUTES_IN_PAIRS =
            table("CST/CDT -360, AST/ADT -240, BST/GMT 60, IST/GMT 60");

    private ZoneNames() {}

    /** The lead on UTC of a zone among the others of its column; null if it is none, or in doubt. */
    public static @Nullable Integer offsetMinutes(String name, Set<String> others) {
        return others.stream()
                .map(other -> MINUTES_IN_PAIRS.get(name + "/" + other))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(MINUTES.get(name));
    }

    /** Those that mean one zone on their own. */
    static Set<String> unambiguous() {
        return MINUTES.keySet();
    }

    static int offsetMinutes(String unambiguous) {
        return MINUTES.getOrDefault(unambiguous.toUpperCase(Locale.ROOT), 0);
    }

    private static Map<String, Integer> table(String entries) {
        return Stream.of(entries.split(", "))
                .map(entry -> entry.split(" "))
                .collect(Collectors.toUnmodifiableMap(entry -> entry[0], entry -> Integer.valueOf(entry[1])));
    }
}
