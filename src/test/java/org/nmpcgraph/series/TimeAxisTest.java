package org.nmpcgraph.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmpcgraph.fault.InputException;

class TimeAxisTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.1 0.2                                     | 0.3 0.4
            1999 2000                                   | 2001 2002
            0 1 2 7 8                                   | 9 10
            2020-01-01T22:00 2020-01-01T23:00           | 2020-01-02T00:00 2020-01-02T01:00
            2020-02-27 2020-02-28                       | 2020-02-29 2020-03-01
            2020-01-06 2020-01-20                       | 2020-02-03 2020-02-17
            2019-12-01 2020-01-01                       | 2020-02-01 2020-03-01
            2019-12-31 2020-01-31                       | 2020-02-29 2020-03-31
            2019-11-30 2020-02-29                       | 2020-05-31 2020-08-31
            2019-12-30 2020-01-30                       | 2020-02-29 2020-03-30
            2020Q3 2020Q4                               | 2021-01-01 2021-04-01
            2019-01-01 2020-01-01                       | 2021-01-01 2022-01-01
            2020-01-01T00:00+01:00 2020-01-01T01:00+01:00 | 2020-01-01T01:00Z 2020-01-01T02:00Z
            2024-01-03 2024-01-04 2024-01-05 2024-01-08 2024-01-09 2024-01-10 2024-01-11 | 2024-01-12 2024-01-15
            """)
    void continuesOnItsOwnCalendar(String times, String next) {
        TimeAxis axis = axis(times);
        assertThat(labels(axis.extendedBy(2).slice(axis.size(), axis.size() + 2)))
                .isEqualTo(next);
    }

    @Test
    void monthsAndQuartersAreExactlyEven() {
        TimeAxis ends = axis("2020-01-31 2020-02-29 2020-03-31 2020-04-30");
        double[] months = ends.on(ends.clock());
        assertThat(ends.clock()).isEqualTo(Clock.MONTHS);
        assertThat(IntStream.range(1, 4).mapToDouble(row -> months[row] - months[row - 1]))
                .containsOnly(1.0);
        assertThat(axis("1970Q1 1970Q2 1970Q4").on(Clock.MONTHS)).containsExactly(0, 3, 9);
    }

    @Test
    void daysCanBeCountedInMonthsForAMonthlyModel() {
        assertThat(axis("1970-02-01 1970-02-08 1970-02-15").on(Clock.MONTHS)).containsExactly(1, 1.25, 1.5);
    }

    @Test
    void aSliceKeepsTheSpellingOfItsRecord() {
        assertThat(axis("2020-01-01T23:00 2020-01-02T00:00").slice(1, 2).label(0))
                .isEqualTo("2020-01-02T00:00");
    }

    @Test
    void numbersAndDatesDoNotMix() {
        assertThatThrownBy(() -> axis("1 2").on(Clock.DAYS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("plain numbers");
        assertThatThrownBy(() -> axis("2020-01-01").on(Clock.NUMBER))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("dates");
    }

    @Test
    void oneRowShowsNoStep() {
        assertThatThrownBy(() -> axis("5").extendedBy(1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("two rows");
    }

    @Test
    void findsATypedTime() {
        TimeAxis quarters = axis("2020Q1 2020Q2 2020Q3 2021Q1");
        assertThat(Stream.of("2020-05-17", "2020Q3", "2021", "30.06.2020").map(quarters::lastRowAtOrBefore))
                .containsExactly(1, 2, 3, 1);
        assertThat(axis("0 0.5 1").lastRowAtOrBefore("0.7")).isEqualTo(1);
        assertThatThrownBy(() -> quarters.lastRowAtOrBefore("2019")).hasMessageContaining("begin at 2020-01-01");
        assertThatThrownBy(() -> quarters.lastRowAtOrBefore("04/05/2020")).hasMessageContaining("day or the month");
        assertThatThrownBy(() -> axis("0 1").lastRowAtOrBefore("soon")).isInstanceOf(InputException.class);
    }

    private static TimeAxis axis(String times) {
        return Tables.of("time,x\n" + times.replace(" ", ",1\n") + ",1\n").time();
    }

    private static String labels(TimeAxis axis) {
        return IntStream.range(0, axis.size()).mapToObj(axis::label).collect(Collectors.joining(" "));
    }
}
