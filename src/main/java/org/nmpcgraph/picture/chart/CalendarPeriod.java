package org.nmpcgraph.picture.chart;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nmpcgraph.series.Clock;
import org.nmpcgraph.series.TimeAxis;

/** What a row stands for if every row begins a year, a quarter or a month. Its date would suggest a single day. */
enum CalendarPeriod {
    YEAR(12, "uuuu"),
    QUARTER(3, "uuuu 'Q'Q"),
    MONTH(1, "MMM uuuu");

    private final int months;
    private final String pattern;

    CalendarPeriod(int months, String pattern) {
        this.months = months;
        this.pattern = pattern;
    }

    /** The longest period that fits. */
    static Optional<CalendarPeriod> of(TimeAxis time) {
        return Arrays.stream(values())
                .filter(period -> time.clock() == Clock.MONTHS && time.size() > 1)
                .filter(period -> IntStream.range(0, time.size()).allMatch(row -> period.beginsAt(time.at(row))))
                .findFirst();
    }

    /** "2009 Q3" where the rows are periods, and otherwise the row's own label. */
    static String labelOf(TimeAxis time, int row) {
        return of(time).map(period -> DateTimeFormatter.ofPattern(period.pattern, Locale.ENGLISH)
                        .format(LocalDate.ofEpochDay((long) time.at(row))))
                .orElseGet(() -> time.label(row));
    }

    int months() {
        return months;
    }

    String pattern() {
        return pattern;
    }

    private boolean beginsAt(double days) {
        LocalDate date = LocalDate.ofEpochDay((long) days);
        return date.toEpochDay() == days && date.getDayOfMonth() == 1 && (date.getMonthValue() - 1) % months == 0;
    }
}
