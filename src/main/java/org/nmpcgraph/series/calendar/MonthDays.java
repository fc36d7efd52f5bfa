package org.nmpcgraph.series.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAdjusters;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The same days of every month or quarter, such as the last weekday, the first Friday, or the 1st and the 15th.
 *
 * @param rules one for each row of a month, in order
 * @param months from one month with rows to the next
 */
record MonthDays(List<TemporalAdjuster> rules, int months) implements RowSchedule {
    private static final int MOST_ROWS_A_MONTH = 3;
    private static final int FEWEST_MONTHS = 3;

    /** A holiday moves a row by up to a long weekend. */
    private static final int MOST_DAYS_OFF_RULE = 4;

    /** The simplest come first, and win a tie. */
    private static final List<TemporalAdjuster> RULES = Stream.of(
                    eachDay(0),
                    eachDay(-1),
                    eachDay(1),
                    Stream.of(DayOfWeek.values())
                            .flatMap(weekday -> IntStream.of(1, 2, 3, -1, 4)
                                    .mapToObj(ordinal -> TemporalAdjusters.dayOfWeekInMonth(ordinal, weekday))))
            .flatMap(rules -> rules)
            .toList();

    static Optional<RowSchedule> of(List<LocalDate> days) {
        TreeMap<YearMonth, List<LocalDate>> byMonth =
                days.stream().collect(Collectors.groupingBy(YearMonth::from, TreeMap::new, Collectors.toList()));
        int rows = median(byMonth.values().stream().mapToInt(List::size));
        List<List<LocalDate>> whole =
                byMonth.values().stream().filter(month -> month.size() == rows).toList();
        if (rows > MOST_ROWS_A_MONTH || whole.size() < FEWEST_MONTHS || 3 * whole.size() < 2 * (byMonth.size() - 2)) {
            return Optional.empty();
        }
        List<TemporalAdjuster> rules = IntStream.range(0, rows)
                .mapToObj(index ->
                        ruleFor(whole.stream().map(month -> month.get(index)).toList()))
                .flatMap(Optional::stream)
                .toList();
        List<YearMonth> filled = List.copyOf(byMonth.keySet());
        int months = median(IntStream.range(1, filled.size())
                .map(at -> (int) ChronoUnit.MONTHS.between(filled.get(at - 1), filled.get(at))));
        return rules.size() == rows ? Optional.of(new MonthDays(rules, months)) : Optional.empty();
    }

    @Override
    public LocalDate after(LocalDate day) {
        LocalDate taken = day.plusDays(MOST_DAYS_OFF_RULE);
        return Stream.iterate(day.withDayOfMonth(1), month -> month.plusMonths(months))
                .flatMap(month -> rules.stream().map(month::with))
                .filter(next -> next.isAfter(taken))
                .findFirst()
                .orElseThrow();
    }

    private static Optional<TemporalAdjuster> ruleFor(List<LocalDate> days) {
        return RULES.stream()
                .filter(rule -> days.stream()
                        .allMatch(day -> Math.abs(ChronoUnit.DAYS.between(day, day.with(rule))) <= MOST_DAYS_OFF_RULE))
                .max(Comparator.comparingLong(rule ->
                        days.stream().filter(day -> day.with(rule).equals(day)).count()));
    }

    /** Each day of the month, the last for those that it lacks, moved off a weekend in this direction or not at all. */
    private static Stream<TemporalAdjuster> eachDay(int direction) {
        return IntStream.iterate(31, number -> number >= 1, number -> number - 1)
                .mapToObj(number -> TemporalAdjusters.ofDateAdjuster(inMonth -> {
                    LocalDate day = inMonth.withDayOfMonth(Math.min(number, inMonth.lengthOfMonth()));
                    while (direction != 0 && day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0) {
                        day = day.plusDays(direction);
                    }
                    return day;
                }));
    }

    private static int median(IntStream numbers) {
        int[] sorted = numbers.sorted().toArray();
        return sorted[sorted.length / 2];
    }
}
