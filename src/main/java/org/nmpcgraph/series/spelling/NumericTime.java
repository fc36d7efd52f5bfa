package org.nmpcgraph.series.spelling;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import org.jspecify.annotations.Nullable;

/**
 * Reads the spellings of long files without a pattern, several times faster: a day in digits with a full year, and
 * perhaps a time such as 13:05, 1:05 PM or 13:05:00.250+01:00. What it reads, the general reader reads alike.
 */
final class NumericTime {
    private final String text;
    private int at;
    private boolean failed;
    private boolean utc;
    private int offsetMinutes;

    private NumericTime(String text) {
        this.text = text;
    }

    /** Null for any other spelling. */
    static @Nullable WrittenTime parse(String text, DateOrder order) {
        return new NumericTime(text).time(order);
    }

    private @Nullable WrittenTime time(DateOrder order) {
        int first = number(1, 4, 9999);
        boolean yearFirst = at == 4;
        char mark = at < text.length() ? text.charAt(at) : ' ';
        if (failed || at == 3 || "-./".indexOf(mark) < 0 || (!yearFirst && order == DateOrder.YMD)) {
            return null;
        }
        int second = after(mark, 1, 2, 31);
        int third = yearFirst ? after(mark, 1, 2, 31) : after(mark, 4, 4, 9999);
        long day = yearFirst
                ? day(first, second, third)
                : order == DateOrder.DMY ? day(third, second, first) : day(third, first, second);
        long clock = timeOfDay(yearFirst);
        return failed || at < text.length()
                ? null
                : new WrittenTime(day + clock, utc, offsetMinutes, !yearFirst, false);
    }

    private long day(int year, int month, int day) {
        failed |= month < 1 || month > 12 || day < 1 || day > Month.of(month).length(Year.isLeap(year));
        return failed ? 0 : LocalDate.of(year, month, day).toEpochDay() * WrittenTime.DAY;
    }

    private long timeOfDay(boolean yearFirst) {
        if (skip(' ') || skip('T')) {
            long clock = clock();
            offsetMinutes = offset();
            return clock - 60_000L * offsetMinutes;
        }
        // XML may give a zone to a day.
        utc = yearFirst && at == 10 && skip('Z');
        return 0;
    }

    private long clock() {
        int hour = number(1, 2, 23);
        int minute = after(':', 2, 2, 59);
        int millis = 0;
        if (skip(':')) {
            millis = 1000 * number(2, 2, 59);
            millis += skip('.') ? number(3, 3, 999) : 0;
        }
        boolean afternoon = skip(" PM");
        if (afternoon || skip(" AM")) {
            failed |= hour > 12;
            hour = hour % 12 + (afternoon ? 12 : 0);
        }
        return (hour * 60L + minute) * 60_000 + millis;
    }

    private int offset() {
        int sign = skip('+') ? 1 : skip('-') ? -1 : 0;
        utc = sign != 0 || skip('Z');
        return sign == 0 ? 0 : sign * (number(2, 2, 19) * 60 + after(':', 2, 2, 59));
    }

    private int after(char mark, int fewestDigits, int mostDigits, int largest) {
        failed |= !skip(mark);
        return number(fewestDigits, mostDigits, largest);
    }

    private int number(int fewestDigits, int mostDigits, int largest) {
        int start = at;
        int value = 0;
        while (at < text.length() && at - start < mostDigits && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            value = 10 * value + text.charAt(at++) - '0';
        }
        failed |= at - start < fewestDigits || value > largest;
        return value;
    }

    private boolean skip(char mark) {
        boolean found = at < text.length() && text.charAt(at) == mark;
        at += found ? 1 : 0;
        return found;
    }

    private boolean skip(String word) {
        boolean found = text.startsWith(word, at);
        at += found ? word.length() : 0;
        return found;
    }
}
