package org.nmpcgraph.files.equations;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.function.DoubleBinaryOperator;

/** What the calendar says of a row. Only Python needs to compute these: the other exports hold a value for each row. */
public enum DatePart implements Callee {
    YEAR,
    /** From 0 at New Year to 1 at the next. */
    SHARE_OF_YEAR,
    DAY_OF_YEAR,
    MONTH,
    MONTH_LENGTH,
    DAY_OF_MONTH,
    /** From 1 on Monday. */
    WEEKDAY,
    HOUR;

    Formula ofRow() {
        return Formula.call(this, Formula.Name.LOCAL_DAY);
    }

    /** 1 on Saturday and Sunday, else 0. */
    static Formula weekend() {
        return Formula.call(Builtin.INT, WEEKDAY.ofRow().over(Formula.of(DayOfWeek.SATURDAY.getValue())));
    }

    @Override
    public DoubleBinaryOperator evaluator() {
        return (days, unused) -> of(
                LocalDateTime.ofEpochSecond(Math.round(days * Duration.ofDays(1).toSeconds()), 0, ZoneOffset.UTC),
                days - Math.floor(days));
    }

    private double of(LocalDateTime time, double shareOfDay) {
        return switch (this) {
            case YEAR -> time.getYear();
            case SHARE_OF_YEAR ->
                (time.getDayOfYear() - 1 + shareOfDay) / time.toLocalDate().lengthOfYear();
            case DAY_OF_YEAR -> time.getDayOfYear();
            case MONTH -> time.getMonthValue();
            case MONTH_LENGTH -> time.toLocalDate().lengthOfMonth();
            case DAY_OF_MONTH -> time.getDayOfMonth();
            case WEEKDAY -> time.getDayOfWeek().getValue();
            case HOUR -> time.getHour();
        };
    }
}
