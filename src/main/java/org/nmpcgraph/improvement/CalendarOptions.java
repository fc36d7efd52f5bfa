package org.nmpcgraph.improvement;

import java.time.DayOfWeek;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.graph.DerivedColumn;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.edit.CalendarDrivers;
import org.nmpcgraph.series.Bindings;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;

/** The calendar drivers that a record is long and fine enough to show. */
final class CalendarOptions {
    /** A period must come round so many times, or it could be any slow drift. */
    private static final double FEWEST_PERIODS = 1.9;

    /** A calendar driver with its values. */
    record Option(DerivedColumn recipe, double[] values) {
        /** A wave that lowers is the opposite wave that raises, which reads better. */
        boolean hasOpposite() {
            return recipe.kind() == DerivedColumn.Kind.YEARLY_WAVE || recipe.kind() == DerivedColumn.Kind.DAILY_WAVE;
        }
    }

    private final List<List<Option>> families;

    /** Only so many of the first rows count towards the length. */
    CalendarOptions(TimeAxis time, int rows) {
        double days = time.isCalendar() ? time.at(rows - 1) - time.at(0) : 0;
        double step = days / Math.max(1, rows - 1);
        List<List<DerivedColumn>> recipes = new ArrayList<>(List.of(List.of(CalendarDrivers.trend())));
        if (days >= FEWEST_PERIODS * 365 && step < 100) {
            recipes.add(
                    Arrays.stream(Month.values()).map(CalendarDrivers::season).toList());
        }
        if (days >= 4 * 7 && step < 2) {
            recipes.add(Stream.concat(
                            Stream.of(CalendarDrivers.weekend()),
                            Arrays.stream(DayOfWeek.values()).map(CalendarDrivers::weekday))
                    .toList());
        }
        if (days >= 4 && step < 0.3) {
            recipes.add(IntStream.range(0, 12)
                    .mapToObj(half -> CalendarDrivers.timeOfDay(2 * half))
                    .toList());
        }
        Graph all =
                new Graph("", List.of(), recipes.stream().flatMap(List::stream).toList());
        Table derived = Bindings.of(all, new Table(time, List.of())).table();
        families = recipes.stream()
                .map(family -> family.stream()
                        .flatMap(recipe ->
                                derived
                                        .column(recipe.name())
                                        .map(column -> new Option(recipe, column.values()))
                                        .stream())
                        .toList())
                .toList();
    }

    /** Each holds the phases of one period. */
    List<List<Option>> families() {
        return families;
    }
}
