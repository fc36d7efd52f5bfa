package org.nmpcgraph.series.read.time;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import org.nmpcgraph.series.read.options.ReadingLog;
import org.nmpcgraph.series.read.options.Setting;
import org.nmpcgraph.series.spelling.PeriodLength;

/** Dates rows that have no time of their own, from the first year and the period that the user gives. */
final class UndatedRows {
    private UndatedRows() {}

    /** The time as it is, unless it only counts the rows and both options are given. */
    static TimeSource dated(TimeSource time, ReadingLog log) {
        Optional<Integer> year = log.chosen(Setting.FIRST_YEAR).map(Integer::valueOf);
        Optional<PeriodLength> period =
                log.chosen(Setting.PERIOD).map(word -> PeriodLength.valueOf(word.toUpperCase(Locale.ROOT)));
        if ((year.isEmpty() && period.isEmpty()) || !time.text().isCounter()) {
            return time;
        }
        if (year.isEmpty() || period.isEmpty()) {
            log.notice("To date the rows, give both the period (" + Setting.PERIOD.option() + ") and the first year ("
                    + Setting.FIRST_YEAR.option() + ").");
            return time;
        }
        IntFunction<String> label = row -> startOf(row, period.get(), year.get());
        log.notice("The counted rows are dated by " + period.get().word() + " from " + label.apply(0) + ".");
        return time.withText(time.text().withTexts(label).withName("time"));
    }

    /** Years are plain numbers, as in a column of years. Weeks begin with the year's first ISO week. */
    private static String startOf(int row, PeriodLength period, int year) {
        LocalDate newYear = LocalDate.of(year, 1, 1);
        return switch (period) {
            case YEAR -> Integer.toString(year + row);
            case HALF -> newYear.plusMonths(6L * row).toString();
            case QUARTER -> newYear.plusMonths(3L * row).toString();
            case MONTH -> newYear.plusMonths(row).toString();
            case WEEK ->
                newYear.withDayOfMonth(4).with(DayOfWeek.MONDAY).plusWeeks(row).toString();
        };
    }
}
