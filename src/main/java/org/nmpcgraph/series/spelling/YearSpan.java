package org.nmpcgraph.series.spelling;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Several years as one label, such as the financial year 2001-02, the season 2006/2007 or 1990-1994. */
public record YearSpan(int first, int last) {
    private static final int LONGEST = 30;
    private static final Pattern PATTERN =
            Pattern.compile("(?:[A-Z]{2,3} ?)?(1[5-9]\\d\\d|2[01]\\d\\d) ?(?:[-/_]|to) ?(\\d{4}|\\d\\d|(?<=/)\\d)");

    /** Null for any other text. A month such as 2001-02 is spelled alike: only its column can tell them apart. */
    public static @Nullable YearSpan parse(String text) {
        Matcher parts = PATTERN.matcher(Typography.plain(text));
        if (!parts.matches()) {
            return null;
        }
        int first = Integer.parseInt(parts.group(1));
        int cycle = (int) Math.pow(10, parts.group(2).length());
        int length = Math.floorMod(Integer.parseInt(parts.group(2)) - first, cycle);
        return length == 0 || length > LONGEST ? null : new YearSpan(first, first + length);
    }

    public int length() {
        return last - first;
    }
}
