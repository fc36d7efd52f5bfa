package org.nmpcgraph.series.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.Tables;
import org.nmpcgraph.series.TimeAxis;

/** Appended rows must be those that the record itself would have gone on with. */
class SchedulesTest {
    private static final LocalDate START = LocalDate.of(2021, 1, 1);
    private static final int APPENDED = 12;

    static Stream<Arguments> schedules() {
        return Stream.of(
                schedule(
                        "last weekday",
                        day -> isWeekday(day) && nextWeekday(day).getMonth() != day.getMonth()),
                schedule(
                        "last weekday of the quarter",
                        day -> day.getMonthValue() % 3 == 0
                                && isWeekday(day)
                                && nextWeekday(day).getMonth() != day.getMonth()),
                schedule(
                        "first weekday",
                        day -> day.equals(nextWeekday(day.withDayOfMonth(1).minusDays(1)))),
                schedule("first of the month", day -> day.getDayOfMonth() == 1),
                schedule(
                        "second Tuesday",
                        day -> day.equals(day.with(TemporalAdjusters.dayOfWeekInMonth(2, DayOfWeek.TUESDAY)))),
                schedule("1st and 16th", day -> day.getDayOfMonth() == 1 || day.getDayOfMonth() == 16),
                schedule(
                        "15th and last",
                        day -> day.getDayOfMonth() == 15 || day.getDayOfMonth() == day.lengthOfMonth()),
                schedule("every ten days", day -> Set.of(1, 11, 21).contains(day.getDayOfMonth())),
                schedule("every two weeks", day -> day.toEpochDay() % 14 == 0),
                schedule("every day", day -> true),
                schedule("closed on Mondays", day -> day.getDayOfWeek() != DayOfWeek.MONDAY),
                schedule("Sunday to Thursday", day -> isWeekday(day.plusDays(1))),
                schedule(
                        "three days a week",
                        day -> Set.of(1, 3, 5).contains(day.getDayOfWeek().getValue())));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("schedules")
    void continues(String name, Predicate<LocalDate> schedule) {
        List<LocalDate> days = Stream.iterate(START, day -> day.plusDays(1))
                .filter(schedule)
                .limit(150)
                .toList();
        assertContinued(days.stream().limit(40).map(LocalDate::toString));
        for (String zone : List.of("Europe/Oslo", "Europe/Lisbon", "America/Chicago", "Asia/Tokyo")) {
            assertContinued(days.stream()
                    .map(day ->
                            day.atStartOfDay(ZoneId.of(zone)).toOffsetDateTime().toString()));
        }
    }

    @Test
    void hoursSkipTheClosedDay() {
        assertContinued(Stream.iterate(START.atStartOfDay(), time -> time.plusHours(6))
                .filter(time -> time.getDayOfWeek() != DayOfWeek.FRIDAY)
                .limit(102)
                .map(LocalDateTime::toString));
    }

    @Test
    void oneMissedDayIsNoDayOff() {
        TimeAxis axis = axis(IntStream.range(0, 10)
                .filter(day -> day != 4)
                .mapToObj(day -> START.plusDays(day).toString()));
        assertThat(axis.extendedBy(2).label(10)).isEqualTo("2021-01-12");
    }

    @ParameterizedTest
    @CsvSource({
        "2021-01-04T00:00, 2021-01-04T09:00, 1, 2021-01-09T09:00",
        "2021-01-08T00:00, 2021-01-04T00:00, 7, 2021-02-08"
    })
    void rowsFollowTheOutputWhereADriverHasOtherTimes(
            LocalDateTime driver, LocalDateTime output, int days, String next) {
        Table table = Tables.of(IntStream.range(0, 5)
                .mapToObj(row ->
                        driver.plusDays((long) row * days) + ",1,\n" + output.plusDays((long) row * days) + ",,2\n")
                .collect(Collectors.joining("", "time,x,y\n", "")));
        TimeAxis extended =
                table.extendedBy(2, List.of(table.columns().get(1).values())).time();
        assertThat(extended.label(10)).isEqualTo(next);
        assertThat(extended.at(11) - extended.at(10)).isEqualTo(days);
        TimeAxis unadvised = table.extendedBy(2).time();
        assertThat(unadvised.at(11) - unadvised.at(10)).isEqualTo(days);
    }

    private static void assertContinued(Stream<String> times) {
        List<String> all = times.toList();
        TimeAxis extended = axis(all.stream().limit(all.size() - APPENDED)).extendedBy(APPENDED);
        assertThat(Tables.times(new Table(extended, List.of())))
                .isEqualTo(Tables.times(new Table(axis(all.stream()), List.of())));
    }

    private static TimeAxis axis(Stream<String> times) {
        return Tables.of(times.collect(Collectors.joining(",1\n", "time,x\n", ",1\n")))
                .time();
    }

    private static Arguments schedule(String name, Predicate<LocalDate> days) {
        return arguments(name, days);
    }

    private static boolean isWeekday(LocalDate day) {
        return day.getDayOfWeek().getValue() <= 5;
    }

    private static LocalDate nextWeekday(LocalDate day) {
        return isWeekday(day.plusDays(1)) ? day.plusDays(1) : nextWeekday(day.plusDays(1));
    }
}
