package org.nmpcgraph.series.calendar;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** The days on which a record has rows, where one fixed step does not describe them. */
public sealed interface RowSchedule permits MonthDays, Weekdays {
    /** The first such day after this one. */
    LocalDate after(LocalDate day);

    /** The schedule that these ascending, distinct days keep, if any. */
    static Optional<RowSchedule> of(List<LocalDate> days) {
        return MonthDays.of(days).or(() -> Weekdays.of(days));
    }
}
