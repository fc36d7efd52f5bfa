package org.nmpcgraph.series.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The same days of every week, such as all but Sunday, or Monday, Wednesday and Friday. */
record Weekdays(Set<DayOfWeek> open) implements RowSchedule {
    private static final Set<DayOfWeek> WEEKEND = Set.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);

    /** Holidays and special openings break the rule now and then. */
    private static final double MOST_EXCEPTIONS = 0.25;

    static Optional<RowSchedule> of(List<LocalDate> days) {
        LocalDate first = days.get(0);
        LocalDate last = days.get(days.size() - 1);
        Map<DayOfWeek, Long> passed = counts(first.datesUntil(last.plusDays(1)));
        Map<DayOfWeek, Long> kept = counts(days.stream());
        Set<DayOfWeek> open = passed.keySet().stream()
                .filter(day -> kept.getOrDefault(day, 0L) > MOST_EXCEPTIONS * passed.getOrDefault(day, 0L))
                .collect(Collectors.toUnmodifiableSet());
        // A day that was missed only once is a gap, unless it belongs to a whole weekend.
        Set<DayOfWeek> closed =
                passed.keySet().stream().filter(day -> !open.contains(day)).collect(Collectors.toSet());
        boolean recurs = closed.equals(WEEKEND) || closed.stream().allMatch(day -> passed.getOrDefault(day, 0L) > 1);
        long possible =
                open.stream().mapToLong(day -> passed.getOrDefault(day, 0L)).sum();
        long found = open.stream().mapToLong(day -> kept.getOrDefault(day, 0L)).sum();
        boolean regular = found >= (1 - MOST_EXCEPTIONS) * possible && found >= (1 - MOST_EXCEPTIONS) * days.size();
        return !last.isBefore(first.plusWeeks(1)) && !closed.isEmpty() && recurs && regular
                ? Optional.of(new Weekdays(open))
                : Optional.empty();
    }

    @Override
    public LocalDate after(LocalDate day) {
        return Stream.iterate(day.plusDays(1), next -> next.plusDays(1))
                .filter(next -> open.contains(next.getDayOfWeek()))
                .findFirst()
                .orElseThrow();
    }

    private static Map<DayOfWeek, Long> counts(Stream<LocalDate> days) {
        return days.collect(Collectors.groupingBy(LocalDate::getDayOfWeek, Collectors.counting()));
    }
}
