package org.nmpcgraph.series;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import org.nmpcgraph.series.spelling.WrittenTime;

/**
 * The calendar pattern that a whole record follows. A slice keeps its record's rhythm, since a few rows cannot show it.
 *
 * @param dayOfMonth the day on which every row falls, 31 for month ends, or 0 if the rows are not monthly
 * @param weekdaysOnly whether the record runs for weeks and leaves out every weekend
 */
record Rhythm(int dayOfMonth, boolean weekdaysOnly, Precision precision) {
    static final long DAY = WrittenTime.DAY;

    private static final int MONTH_END = 31;
    private static final int ROWS_THAT_SHOW_WEEKENDS = 7;

    /** The finest part of a time that any row uses. */
    enum Precision {
        DAYS(DAY, ""),
        MINUTES(60_000, "'T'HH:mm"),
        SECONDS(1000, "'T'HH:mm:ss"),
        MILLISECONDS(1, "'T'HH:mm:ss.SSS");

        private final long millis;
        private final DateTimeFormatter format;

        Precision(long millis, String timePattern) {
            this.millis = millis;
            this.format = DateTimeFormatter.ofPattern("uuuu-MM-dd" + timePattern, Locale.ROOT);
        }

        String format(long time) {
            return format.format(dateTime(time));
        }
    }

    static Rhythm of(long[] times, boolean utc) {
        // ISO 8601 gives a zone only to a time of day.
        Precision precision = Arrays.stream(Precision.values())
                .filter(candidate -> !(utc && candidate == Precision.DAYS))
                .filter(candidate -> Arrays.stream(times).allMatch(time -> time % candidate.millis == 0))
                .findFirst()
                .orElseThrow();
        return new Rhythm(commonDayOfMonth(times), skipsWeekends(times), precision);
    }

    boolean isMonthly() {
        return dayOfMonth > 0;
    }

    /** Months since January 1970. Monthly rows all get the same fraction, which makes their steps exactly even. */
    double months(long time) {
        LocalDate date = date(time);
        long whole = 12L * (date.getYear() - 1970) + date.getMonthValue() - 1;
        if (isMonthly()) {
            return whole + (dayOfMonth - 1) / 32.0;
        }
        double days = date.getDayOfMonth() - 1 + Math.floorMod(time, DAY) / (double) DAY;
        return whole + days / date.lengthOfMonth();
    }

    /** The time after {@code time}, by a step like that from {@code stepStart} to {@code stepEnd}. */
    long next(long time, long stepStart, long stepEnd) {
        if (isMonthly()) {
            LocalDate month = date(time).plusMonths(Math.round(months(stepEnd) - months(stepStart)));
            LocalDate day = month.withDayOfMonth(Math.min(dayOfMonth, month.lengthOfMonth()));
            return day.toEpochDay() * DAY + Math.floorMod(time, DAY);
        }
        long step = stepEnd - stepStart;
        long next = time + step;
        while (weekdaysOnly && step <= DAY && isWeekend(next)) {
            next += DAY;
        }
        return next;
    }

    static LocalDate date(long time) {
        return LocalDate.ofEpochDay(Math.floorDiv(time, DAY));
    }

    private static LocalDateTime dateTime(long time) {
        int nanos = Math.floorMod(time, 1000) * 1_000_000;
        return LocalDateTime.ofEpochSecond(Math.floorDiv(time, 1000), nanos, ZoneOffset.UTC);
    }

    private static int commonDayOfMonth(long[] times) {
        if (times.length < 2) {
            return 0;
        }
        int common = MONTH_END;
        for (long time : times) {
            LocalDate date = date(time);
            if (date.getDayOfMonth() < date.lengthOfMonth()) {
                common = date.getDayOfMonth();
                break;
            }
        }
        for (long time : times) {
            LocalDate date = date(time);
            if (date.getDayOfMonth() != Math.min(common, date.lengthOfMonth()) || (time - times[0]) % DAY != 0) {
                return 0;
            }
        }
        return common;
    }

    private static boolean skipsWeekends(long[] times) {
        if (times.length < ROWS_THAT_SHOW_WEEKENDS || times[times.length - 1] - times[0] < 7 * DAY) {
            return false;
        }
        for (long time : times) {
            if (isWeekend(time)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isWeekend(long time) {
        return date(time).getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
    }
}
