package org.nmpcgraph.series.read.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.Tables;
import org.nmpcgraph.series.TimeAxis;

/** A year of local times must come out evenly spaced and in its order, however it is stamped and sorted. */
class ClockChangesTest {
    @ParameterizedTest
    @CsvSource({
        "Europe/Rome, 2021, 60, false, false", "Europe/Rome, 2021, 30, true, false",
                "Europe/Dublin, 2021, 60, false, true",
        "America/Denver, 2021, 30, false, true", "America/Denver, 2021, 60, true, false",
                "America/Denver, 2004, 60, false, false",
        "Australia/Melbourne, 2021, 60, false, false"
    })
    void evensOutAYear(String zone, int year, int minutes, boolean stampsEnd, boolean newestFirst) {
        ZonedDateTime start = LocalDate.of(year, 1, 1).atStartOfDay(ZoneId.of(zone));
        int rows = 330 * 24 * 60 / minutes;
        String text = IntStream.range(0, rows)
                .map(row -> newestFirst ? rows - 1 - row : row)
                .mapToObj(row ->
                        start.plusMinutes((long) row * minutes)
                                        .toLocalDateTime()
                                        .plusMinutes(stampsEnd ? minutes : 0) + "," + row + ".5\n")
                .collect(Collectors.joining("", "time,x\n", ""));
        Table table = Tables.of(text);
        assertThat(table.columns().get(0).values()).hasSize(rows).isSorted();
        assertEvenlySpaced(table.time(), minutes);
    }

    private static void assertEvenlySpaced(TimeAxis time, long minutes) {
        assertThat(IntStream.range(1, time.size())
                        .mapToLong(row -> Math.round(1440 * (time.at(row) - time.at(row - 1))))
                        .distinct())
                .containsExactly(minutes);
    }

    @Test
    void countsHoursThroughTheShortestAndTheLongestDay() {
        StringBuilder text = new StringBuilder("date,hour,x\n");
        ZoneId zone = ZoneId.of("Europe/Madrid");
        LocalDate.of(2021, 3, 20).datesUntil(LocalDate.of(2021, 11, 3)).forEach(day -> {
            long hours = ChronoUnit.HOURS.between(
                    day.atStartOfDay(zone), day.plusDays(1).atStartOfDay(zone));
            LongStream.rangeClosed(1, hours).forEach(hour -> text.append(day + "," + hour + "," + hour + "\n"));
        });
        assertEvenlySpaced(Tables.of(text.toString()).time(), 60);
    }

    @Test
    void keepsTheSeriesOfALongTableApart() {
        String rows = "01:00,a,1 / 01:00,b,5 / 02:00,a,2 / 02:00,b,6 / 02:00,a,3 / 02:00,b,7 / 03:00,a,4 / 03:00,b,8";
        assertThat(Tables.lines(Tables.readLines("time,kind,x / " + rows.replaceAll("(\\d\\d:)", "2021-10-31 $1"))))
                .isEqualTo(
                        "time,a,b / 2021-10-31T00:00,1,5 / 2021-10-31T01:00,2,6 / 2021-10-31T02:00,3,7 / 2021-10-31T03:00,4,8");
    }
}
