package org.nmpcgraph.series;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nmpcgraph.graph.DerivedColumn;

/** Computes derived columns. No value is taken from a later row, and what cannot be computed is missing. */
final class Derivation {
    /** A step this many times the column's usual one has skipped a value. */
    private static final double SKIPPING_STEP = 1.5;

    private static final double DAYS_A_YEAR = 365;
    private static final double HOURS_A_DAY = 24;

    private Derivation() {}

    /** Computes the column from {@code source}, which those that come from time ignore. */
    static Column compute(DerivedColumn recipe, Column source, TimeAxis time) {
        double[] values = source.values();
        IntToDoubleFunction valueAt = switch (recipe.kind()) {
            case GROWTH_RATE -> lookingBack(recipe, values, time, (now, then) -> 100 * (now - then) / Math.abs(then));
            case DIFFERENCE -> lookingBack(recipe, values, time, (now, then) -> now - then);
            case LAG -> lookingBack(recipe, values, time, (now, then) -> then);
            case LOGARITHM -> row -> Math.log(values[row]);
            case TIME -> row -> time.isCalendar() ? year(time.at(row)) : time.at(row);
            case SEASON_SINE -> row -> Math.sin(2 * Math.PI * (year(time.onTheLocalClock(row)) % 1));
            case SEASON_COSINE -> row -> Math.cos(2 * Math.PI * (year(time.onTheLocalClock(row)) % 1));
            case YEARLY_WAVE ->
                row -> Math.cos(2 * Math.PI * (year(time.onTheLocalClock(row)) % 1 - recipe.peak() / DAYS_A_YEAR));
            case DAILY_WAVE ->
                row -> Math.cos(2 * Math.PI * (time.onTheLocalClock(row) % 1 - recipe.peak() / HOURS_A_DAY));
            case WEEKDAY -> row -> weekday(time, row);
            case WEEKEND -> row -> weekday(time, row) >= DayOfWeek.SATURDAY.getValue() ? 1 : 0;
            case SINGLE_WEEKDAY -> row -> weekday(time, row) == recipe.peak() ? 1 : 0;
        };
        String unit = switch (recipe.kind()) {
            case GROWTH_RATE -> "%";
            case DIFFERENCE, LAG -> source.unit();
            case TIME -> time.isCalendar() ? "year" : "";
            default -> "";
        };
        double[] computed = IntStream.range(0, time.size())
                .mapToDouble(valueAt)
                .map(value -> Double.isFinite(value) ? value : Double.NaN)
                .toArray();
        return new Column(recipe.name(), unit, computed);
    }

    private static int weekday(TimeAxis time, int row) {
        return dateOf(time.onTheLocalClock(row)).getDayOfWeek().getValue();
    }

    private static LocalDate dateOf(double days) {
        return LocalDate.ofEpochDay((long) Math.floor(days));
    }

    /** The year with its fraction, which means the same in a history and in a later scenario file. */
    private static double year(double days) {
        LocalDate date = dateOf(days);
        return date.getYear() + (days - (double) date.withDayOfYear(1).toEpochDay()) / date.lengthOfYear();
    }

    private static IntToDoubleFunction lookingBack(
            DerivedColumn recipe, double[] values, TimeAxis time, DoubleBinaryOperator fromNowAndThen) {
        double[] earlier = earlier(values, time, recipe.rows());
        return row -> fromNowAndThen.applyAsDouble(values[row], earlier[row]);
    }

    /** For each row the value some steps before it. A quarterly column in a monthly table steps by quarters. */
    private static double[] earlier(double[] values, TimeAxis time, int steps) {
        int[] known = IntStream.range(0, values.length)
                .filter(row -> !Double.isNaN(values[row]))
                .toArray();
        double[] earlier = Column.blank(values.length);
        if (known.length < 3 || median(known.length, at -> known[at] - known[at - 1]) == 1) {
            for (int row = steps; row < values.length; row++) {
                earlier[row] = values[row - steps];
            }
            return earlier;
        }
        IntToDoubleFunction stepTo = at -> time.at(known[at]) - time.at(known[at - 1]);
        double longestStep = SKIPPING_STEP * median(known.length, stepTo);
        int unbrokenSteps = 0;
        for (int at = 1; at < known.length; at++) {
            unbrokenSteps = stepTo.applyAsDouble(at) > longestStep ? 0 : unbrokenSteps + 1;
            if (unbrokenSteps >= steps) {
                earlier[known[at]] = values[known[at - steps]];
            }
        }
        return earlier;
    }

    private static double median(int count, IntToDoubleFunction stepTo) {
        double[] steps = IntStream.range(1, count).mapToDouble(stepTo).toArray();
        Arrays.sort(steps);
        return steps[(steps.length - 1) / 2];
    }
}
