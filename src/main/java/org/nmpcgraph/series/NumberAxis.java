package org.nmpcgraph.series;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.spelling.PlainNumber;

/** Times that are plain numbers: seconds, days, years or row counts. */
record NumberAxis(String name, double[] times) implements TimeAxis {

    NumberAxis {
        Steps.requireAscending(times.length, row -> times[row] > times[row - 1]);
    }

    @Override
    public int size() {
        return times.length;
    }

    @Override
    public boolean isCalendar() {
        return false;
    }

    @Override
    public double at(int row) {
        return times[row];
    }

    @Override
    public String label(int row) {
        return PlainNumber.format(times[row]);
    }

    @Override
    public Clock clock() {
        return Clock.NUMBER;
    }

    @Override
    public double[] on(Clock clock) {
        if (clock != Clock.NUMBER) {
            throw new InputException("The model was calibrated on dates, but the times in column “" + name
                    + "” are plain numbers. Use data with dates, or calibrate again on these.");
        }
        return times.clone();
    }

    @Override
    public TimeAxis extendedBy(int steps, IntPredicate setsThePace) {
        Steps.requireAppendable(steps);
        if (steps == 0) {
            return this;
        }
        // Decimal arithmetic, so that 0.1 and 0.2 continue with 0.3 and not with 0.30000000000000004.
        double[] paced = Arrays.stream(Steps.pacingRows(size(), setsThePace))
                .mapToDouble(this::at)
                .toArray();
        int end = Steps.usualStepEnd(paced.length, row -> paced[row]);
        BigDecimal step = BigDecimal.valueOf(paced[end]).subtract(BigDecimal.valueOf(paced[end - 1]));
        BigDecimal time = BigDecimal.valueOf(paced[paced.length - 1]);
        BigDecimal last = BigDecimal.valueOf(times[size() - 1]);
        time = time.add(step.multiply(last.subtract(time).divideToIntegralValue(step)));
        double[] extended = Arrays.copyOf(times, size() + steps);
        for (int row = size(); row < extended.length; row++) {
            time = time.add(step);
            extended[row] = time.doubleValue();
        }
        return new NumberAxis(name, extended);
    }

    @Override
    public TimeAxis precededByAnInstant() {
        return new NumberAxis(
                name,
                DoubleStream.concat(DoubleStream.of(times[0] - Math.ulp(Math.abs(times[0]) + 1)), Arrays.stream(times))
                        .toArray());
    }

    @Override
    public TimeAxis select(int[] rows) {
        return new NumberAxis(name, Arrays.stream(rows).mapToDouble(this::at).toArray());
    }

    @Override
    public TimeAxis slice(int from, int to) {
        return new NumberAxis(name, Arrays.copyOfRange(times, from, to));
    }

    @Override
    public int search(String typedTime) {
        try {
            double time = new BigDecimal(typedTime.strip()).doubleValue();
            return Arrays.binarySearch(times, time);
        } catch (NumberFormatException notANumber) {
            throw new InputException(
                    "“" + typedTime + "” is not a time of these data, whose times are numbers such as "
                            + label(size() - 1) + ".",
                    notANumber);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NumberAxis axis && name.equals(axis.name) && Arrays.equals(times, axis.times);
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + times.length;
    }

    @Override
    public String toString() {
        return name + " (" + size() + " numbers)";
    }
}
