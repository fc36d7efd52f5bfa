package org.nmpcgraph.series.spelling;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A year and a number that may count its weeks, such as 2022-W07, 2022-07, 202207 or 07/2022. */
public record YearWeek(int year, int week) {
    private static final int LAST_WEEK = 53;
    private static final String YEAR = "(?<year>19\\d\\d|20\\d\\d)";
    private static final String WEEK = "(?i:w|wk|kw|cw|week)?[-_ ]?(?<week>\\d\\d?)";
    private static final List<Pattern> PATTERNS =
            List.of(Pattern.compile(YEAR + "(?!\\d$)[-_/. ]?" + WEEK), Pattern.compile(WEEK + "[-_/. ]" + YEAR));

    /** Null for any other text. */
    public static @Nullable YearWeek parse(String text) {
        for (Pattern pattern : PATTERNS) {
            Matcher parts = pattern.matcher(Typography.plain(text));
            if (parts.matches() && Integer.parseInt(parts.group("week")) <= LAST_WEEK) {
                return new YearWeek(Integer.parseInt(parts.group("year")), Integer.parseInt(parts.group("week")));
            }
        }
        return null;
    }
}
