package org.nmpcgraph.series.read.time;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.series.calendar.SummerTime;
import org.nmpcgraph.series.read.cells.TextColumn;
import org.nmpcgraph.series.spelling.DateOrder;
import org.nmpcgraph.series.spelling.WrittenTime;

/** Hours that are counted from 1 through each day, as electricity markets do: up to 25 when the clocks go back. */
final class CountedHours {
    static final int MOST = 25;

    /** The clocks change about when this hour ends. */
    private static final int CHANGING_HOUR = 2;

    private CountedHours() {}

    /** The hours as the clock shows them, so that one comes twice on the longest day, and none on the shortest. */
    static TextColumn onTheClock(TextColumn hours, TextColumn days) {
        int[] counts = hours.cells()
                .mapToInt(cell -> TimeParts.isWholeUpTo(cell, MOST) ? Integer.parseInt(cell) : 0)
                .toArray();
        Map<String, Integer> lengths = new HashMap<>();
        IntStream.range(0, counts.length).forEach(row -> lengths.merge(days.text(row), counts[row], Math::max));
        Set<String> shortest = lengths.keySet().stream()
                .filter(day -> lengths.getOrDefault(day, 0) == MOST - 2 && maySpringForward(day))
                .collect(Collectors.toSet());
        return hours.withTexts(row -> {
            if (counts[row] > CHANGING_HOUR && lengths.getOrDefault(days.text(row), 0) == MOST) {
                return Integer.toString(counts[row] - 1);
            }
            return counts[row] >= CHANGING_HOUR && shortest.contains(days.text(row))
                    ? Integer.toString(counts[row] + 1)
                    : hours.text(row);
        });
    }

    /** Any other day with 23 hours merely lacks its last. */
    private static boolean maySpringForward(String day) {
        return Stream.of(DateOrder.values())
                .map(order -> WrittenTime.parse(day, order))
                .filter(Objects::nonNull)
                .map(time -> LocalDate.ofEpochDay(time.millis() / WrittenTime.DAY))
                .anyMatch(date -> SummerTime.USUAL_ZONES.stream()
                        .anyMatch(zone -> ZoneId.of(zone)
                                .getRules()
                                .getValidOffsets(date.atTime(2, 30))
                                .isEmpty()));
    }
}
