package org.nmpcgraph.series;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.calendar.LocalClock;
import org.nmpcgraph.series.spelling.DateOrder;
import org.nmpcgraph.series.spelling.WrittenTime;

/** Dates and date-times, as milliseconds since 1970-01-01T00:00, in UTC or in no named zone. */
record CalendarAxis(String name, long[] millis, boolean utc, Rhythm rhythm, LocalClock localClock) implements TimeAxis {

    static CalendarAxis of(String name, long[] millis, boolean utc, LocalClock localClock) {
        Steps.requireAscending(millis.length, row -> millis[row] > millis[row - 1]);
        return new CalendarAxis(name, millis, utc, Rhythm.of(millis, utc), localClock);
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
    public double onTheLocalClock(int row) {
        return localClock.reading(millis[row]) / (double) Rhythm.DAY;
    }

    @Override
    public String label(int row) {
        String local = rhythm.precision().format(millis[row]);
        return utc ? local + "Z" : local;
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
    public TimeAxis extendedBy(int steps, IntPredicate setsThePace) {
        Steps.requireAppendable(steps);
        if (steps == 0) {
            return this;
        }
        long[] paced = Arrays.stream(Steps.pacingRows(size(), setsThePace))
                .mapToLong(row -> millis[row])
                .toArray();
        LongUnaryOperator next = Continuation.of(paced, utc, paced.length == size() ? rhythm : Rhythm.of(paced, utc));
        long[] extended = Arrays.copyOf(millis, size() + steps);
        long time = paced[paced.length - 1];
        for (int row = size(); row < extended.length; row++) {
            while (time <= extended[row - 1]) {
                time = next.applyAsLong(time);
            }
            extended[row] = time;
            if (Rhythm.date(extended[row]).getYear() > 9999) {
                throw new InputException(steps + " steps would reach beyond the year 9999.");
            }
        }
        return new CalendarAxis(name, extended, utc, rhythm, localClock);
    }

    @Override
    public TimeAxis precededByAnInstant() {
        long[] longer = LongStream.concat(LongStream.of(millis[0] - 1), Arrays.stream(millis))
                .toArray();
        return new CalendarAxis(name, longer, utc, rhythm, localClock);
    }

    @Override
    public TimeAxis select(int[] rows) {
        return new CalendarAxis(
                name, Arrays.stream(rows).mapToLong(row -> millis[row]).toArray(), utc, rhythm, localClock);
    }

    @Override
    public TimeAxis slice(int from, int to) {
        return new CalendarAxis(name, Arrays.copyOfRange(millis, from, to), utc, rhythm, localClock);
    }

    @Override
    public int search(String typedTime) {
        String typed = typedTime.strip();
        String text = typed.matches("\\d{4}") ? typed + "-01" : typed;
        long[] readings = Stream.of(DateOrder.DMY, DateOrder.MDY)
                .map(order -> WrittenTime.parse(text, order))
                .filter(Objects::nonNull)
                .mapToLong(WrittenTime::millis)
                .distinct()
                .toArray();
        if (readings.length != 1) {
            String fault = readings.length == 0 ? "is not a date" : "may have the day or the month first";
            throw new InputException("“" + typed + "” " + fault + ". Write it like " + label(size() - 1) + ".");
        }
        return Arrays.binarySearch(millis, readings[0]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CalendarAxis axis
                && name.equals(axis.name)
                && utc == axis.utc
                && Arrays.equals(millis, axis.millis)
                && (localClock.equals(axis.localClock)
                        || Arrays.stream(millis)
                                .allMatch(time -> localClock.reading(time) == axis.localClock.reading(time)));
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
