package org.nmpcgraph.series.spelling;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of time as a cell spells it, such as 00:00 - 01:00 or 5-11 Jan 2020.
 *
 * @param start a whole date or time of day, completed from the end where the cell shortens it
 */
public record WrittenInterval(String start, String end) {
    private static final int LONGEST = 90;
    private static final Pattern REMARK = Pattern.compile(" ?\\([A-Z/]{2,9}\\)");
    private static final Pattern WIDE_JOINT = Pattern.compile(" (?:-+|to|bis|au|al|/) | ?(?:~|--|\\.\\.) ?");
    private static final Pattern TIGHT_JOINT = Pattern.compile("[-/]");
    private static final Pattern DAY = Pattern.compile("\\d\\d?\\.?");
    private static final Pattern DAY_OR_MONTH_WITHOUT_YEAR = Pattern.compile(".*\\p{L}{3}.*|\\d\\d?[./]\\d\\d?\\.?");
    private static final Pattern END_WITH_YEAR =
            Pattern.compile("(?=.)(?<day>\\d\\d?\\b\\.?)?(?<month>.*[ ./])(?<year>\\d{4})");

    /** Null if the cell holds no interval. */
    public static @Nullable WrittenInterval parse(String written) {
        if (written.length() > LONGEST || written.chars().noneMatch(Character::isDigit)) {
            return null;
        }
        String plain = Typography.plain(written);
        String text = plain.endsWith(")") ? REMARK.matcher(plain).replaceAll("") : plain;
        for (Pattern pattern : List.of(WIDE_JOINT, TIGHT_JOINT)) {
            for (Matcher joint = pattern.matcher(text); joint.find(); ) {
                String end = text.substring(joint.end());
                String start = wholeStart(text.substring(0, joint.start()), end);
                if (start != null) {
                    return new WrittenInterval(start, end);
                }
            }
        }
        return null;
    }

    private static @Nullable String wholeStart(String start, String end) {
        boolean timed = start.indexOf(':') > 0;
        if (WrittenTime.isDate(start)) {
            boolean alike = timed == end.indexOf(':') > 0 && Math.abs(start.length() - end.length()) <= 8;
            // In "2020-01-10,1.5" a date is followed by a value.
            boolean endsInValue = end.matches("\\d+,[\\d.,]+");
            return (alike && !endsInValue && WrittenTime.isDate(end)) || (timed && isClock(end)) ? start : null;
        }
        if (timed) {
            return isClock(start) && isClock(end) ? start : null;
        }
        Matcher parts = END_WITH_YEAR.matcher(end);
        return parts.matches() ? completed(start, parts) : null;
    }

    private static @Nullable String completed(String start, Matcher end) {
        int year = Integer.parseInt(end.group("year"));
        if (DAY.matcher(start).matches()
                && end.group("day") != null
                && end.group("month").length() > 2) {
            String day = start.replace(".", "") + (end.group("day").endsWith(".") ? "." : "");
            return ifDate(day + end.group("month") + year);
        }
        if (!DAY_OR_MONTH_WITHOUT_YEAR.matcher(start).matches()) {
            return null;
        }
        String joined = start.endsWith(".") ? start : start + (start.contains("/") ? "/" : " ");
        // "11, 2020" ends an interval within the start's own month.
        boolean overNewYear = end.group("month").length() > 2 && liesAfter(joined + year, end.group());
        return ifDate(joined + (overNewYear ? year - 1 : year));
    }

    private static boolean liesAfter(String start, String end) {
        boolean after = false;
        for (DateOrder order : List.of(DateOrder.DMY, DateOrder.MDY)) {
            WrittenTime from = WrittenTime.parse(start, order);
            WrittenTime to = WrittenTime.parse(end, order);
            if (from != null && to != null) {
                if (from.millis() <= to.millis()) {
                    return false;
                }
                after = true;
            }
        }
        return after;
    }

    private static @Nullable String ifDate(String text) {
        return WrittenTime.isDate(text) ? text : null;
    }

    private static boolean isClock(String text) {
        return WrittenClock.parse(text) != null;
    }
}
