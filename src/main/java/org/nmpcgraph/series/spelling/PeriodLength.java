package org.nmpcgraph.series.spelling;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How long a period the label of a time stands for, from the longest to the shortest. */
public enum PeriodLength {
    YEAR,
    HALF,
    QUARTER,
    MONTH,
    WEEK;

    private static final Pattern WHOLE_YEAR = Pattern.compile(
            "(?i)[12]\\d{3}[- ]*(?:M13|Q05|A0?1?|ann(?:ual|ee|ée)?(?: av[a-z]*)?|year|total|all|jahr|insgesamt)?");

    /** Null for a day, and for what is no time. */
    public static @Nullable PeriodLength of(String text) {
        if (WHOLE_YEAR.matcher(text).matches()) {
            return YEAR;
        }
        DateTokens tokens = DateTokens.of(Typography.plain(text));
        if (tokens == null || !WrittenTime.isDate(text)) {
            return null;
        }
        return switch (tokens.shape()) {
            case "YHn", "HnY", "nHY" -> HALF;
            case "YQn", "YnQ", "QnY", "nQY", "Qnn", "nQn" -> QUARTER;
            case "Yn", "YM", "nY", "MY", "Mn" -> MONTH;
            case "YWn", "WnY", "nWY" -> WEEK;
            default -> null;
        };
    }

    /** The word for it in options and messages. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
