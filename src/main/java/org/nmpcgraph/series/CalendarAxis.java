package org.nmpcgraph.series;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.fault.InputException;

/** Dates and date-times, as milliseconds since 1970-01-01T00:00 on the data's own clock. */
record CalendarAxis(String name, long[] millis, @Nullable ZoneOffset offset, Rhythm rhythm) implements TimeAxis {

    static CalendarAxis of(String name, long[] millis, @Nullable ZoneOffset offset) {
        Steps.requireAscending(millis.length, row -> millis[row] > millis[row - 1]);
        return new CalendarAxis(name, millis, offset, Rhythm.of(millis, offset != null));
    }

    @Override
    public int size() {
        return millis.length;
    }

    @Override
    public boolean isCalendar() {
        return true;
    }

    @Override
    public double at(int row) {
        return millis[row] / (double) Rhythm.DAY;
    }

    @Override
    public String label(int row) {
        String local = rhythm.precision().format(millis[row]);
        return offset == null ? local : local + offset.getId();
    }

    @Override
    public Clock clock() {
        return rhythm.isMonthly() ? Clock.MONTHS : Clock.DAYS;
    }

    @Override
    public double[] on(Clock clock) {
        if (clock == Clock.NUMBER) {
            throw new InputException("The model was calibrated on times that are plain numbers, but column “" + name
                    + "” holds dates. Use data whose times are numbers, or calibrate again on these.");
        }
        double[] times = new double[size()];
        for (int row = 0; row < times.length; row++) {
            times[row] = clock == Clock.MONTHS ? rhythm.months(millis[row]) : at(row);
        }
        return times;
    }

    @Override
    public TimeAxis extendedBy(int steps) {
        Steps.requireAppendable(steps);
        if (steps == 0) {
            return this;
        }
        int end = Steps.usualStepEnd(size(), this::at);
        long[] extended = Arrays.copyOf(millis, size() + steps);
        for (int row = size(); row < extended.length; row++) {
            extended[row] = rhythm.next(extended[row - 1], millis[end - 1], millis[end]);
            if (Rhythm.date(extended[row]).getYear() > 9999) {
                throw new InputException(steps + " steps would reach beyond the year 9999.");
            }
        }
        return new CalendarAxis(name, extended, offset, rhythm);
    }

    @Override
    public TimeAxis slice(int from, int to) {
        return new CalendarAxis(name, Arrays.copyOfRange(millis, from, to), offset, rhythm);
    }

    @Override
    public int lastRowAtOrBefore(String typedTime) {
        try {
            LocalDateTime typed = typedTime.contains("T")
                    ? LocalDateTime.parse(typedTime)
                    : LocalDate.parse(typedTime).atStartOfDay();
            long time = typed.toInstant(ZoneOffset.UTC).toEpochMilli();
            return Steps.rowAtOrBefore(Arrays.binarySearch(millis, time), typedTime, this);
        } catch (DateTimeParseException e) {
            throw new InputException("“" + typedTime + "” is not a date. Write it like " + label(size() - 1) + ".", e);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CalendarAxis axis
                && name.equals(axis.name)
                && Objects.equals(offset, axis.offset)
                && Arrays.equals(millis, axis.millis);
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + millis.length;
    }

    @Override
    public String toString() {
        return name + " (" + size() + " dates)";
    }
}
