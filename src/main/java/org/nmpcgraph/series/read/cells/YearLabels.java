package org.nmpcgraph.series.read.cells;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Years as tables label them: 2020, FY2020, X2020, 2020*, 2020 (p), 2020 [YR2020]. */
public final class YearLabels {
    private static final Pattern YEAR = Pattern.compile(
            "(?:[XY]|YR|[FC]Y ?)?(1[5-9]\\d\\d|2[01]\\d\\d)(?:\\.0| ?(?:\\*+|[pefrPEFR年]|\\(\\w{1,12}\\)|\\[\\w{1,12}]))?");

    private YearLabels() {}

    public static boolean isYear(String text) {
        return YEAR.matcher(text).matches();
    }

    /** The four digits of a year; any other text as it is. */
    public static String bare(String text) {
        Matcher year = YEAR.matcher(text);
        return year.matches() ? year.group(1) : text;
    }
}
