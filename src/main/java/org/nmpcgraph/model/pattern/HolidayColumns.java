package org.nmpcgraph.model.pattern;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.DoubleStream;
import org.hipparchus.stat.StatUtils;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.series.Clock;
import org.nmpcgraph.series.Periods;
import org.nmpcgraph.series.calendar.Holidays;

/**
 * The columns that a place's public holidays give. In weekly or monthly rows, a holiday counts for the row that holds it.
 *
 * @param keys of the holidays that get an effect of their own, in the order of their columns
 */
public record HolidayColumns(Holidays place, List<String> keys) {
    public HolidayColumns {
        keys = List.copyOf(keys);
    }

    /** Throws an {@link InputException} unless the times are dates. */
    static HolidayColumns of(Holidays place, Moments moments) {
        if (moments.clock() == Clock.NUMBER) {
            throw new InputException(
                    "The holidays of " + place.code() + " need dates, but the times are plain numbers.");
        }
        return new HolidayColumns(
                place,
                around(place, moments).values().stream().distinct().sorted().toList());
    }

    public int sizeOf(PatternShape shape) {
        return shape.fixedSize() > 0
                ? shape.fixedSize()
                : shape == PatternShape.EACH_HOLIDAY ? keys.size() : 2 * keys.size();
    }

    Regressors columnsAt(PatternShape shape, Moments moments) {
        NavigableMap<Double, String> days = around(place, moments);
        Periods periods = new Periods(moments.clock(), moments.step());
        int[] distances = switch (shape) {
            case AROUND_HOLIDAYS -> new int[] {2, 1, -1, -2};
            case AROUND_EACH_HOLIDAY -> new int[] {1, -1};
            default -> new int[] {0};
        };
        double[][] columns = new double[moments.rows()][sizeOf(shape)];
        for (int row = 0; row < columns.length; row++) {
            Range own = periods.holding(moments.days()[row]);
            for (int side = 0; side < distances.length; side++) {
                double shift = distances[side] * Math.max(1, own.max() - own.min());
                for (Map.Entry<Double, String> holiday : periods.eventsIn(
                                new Range(own.min() + shift, own.max() + shift), days)
                        .entrySet()) {
                    int key = keys.indexOf(holiday.getValue());
                    int column = switch (shape) {
                        case HOLIDAYS ->
                            LocalDate.ofEpochDay(holiday.getKey().longValue())
                                                    .getDayOfWeek()
                                                    .compareTo(DayOfWeek.SATURDAY)
                                            < 0
                                    ? 0
                                    : 1;
                        case AROUND_HOLIDAYS -> side;
                        case HOURS_OF_HOLIDAYS -> moments.dateTime(row).getHour();
                        default -> key < 0 ? -1 : distances.length * key + side;
                    };
                    // The eve of one holiday may be another, and is then only that.
                    if (column >= 0
                            && (shift == 0
                                    || own.max() - own.min() > 1
                                    || periods.eventsIn(own, days).isEmpty())) {
                        columns[row][column]++;
                    }
                }
            }
        }
        return new Regressors.Dense(columns);
    }

    private static NavigableMap<Double, String> around(Holidays place, Moments moments) {
        IntSummaryStatistics years = DoubleStream.of(StatUtils.min(moments.days()), StatUtils.max(moments.days()))
                .mapToInt(day -> LocalDate.ofEpochDay((long) day).getYear())
                .summaryStatistics();
        return place.in(years.getMin() - 1, years.getMax() + 1);
    }
}
