package org.nmpcgraph.series.read.time.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmpcgraph.series.Tables;
import org.nmpcgraph.series.read.options.Question;

/** Each notation, and its look-alikes that must stay as they are. Semicolons part the cells of the column. */
class TimeNotationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            year | 2003-04;2004-05;2005-06 | 2003 2004 2005
            season | 2011-12;2012-13;2013-14 | 2011 2012 2013
            when | 1998/99;1999/00;2000/01 | 1998 1999 2000
            year | 2016/2017;2017/2018 | 2016 2017
            period | FY2018–19;FY2019–20 (p) | 2018 2019
            season | 98/99;99/00;00/01 | 1998 1999 2000
            period | 1990-1994;1995-1999 | 1990 1995
            month | 2003-04;2003-05 | 2003-04-01 2003-05-01
            month | 2003-04;2004-04 | 2003-04-01 2004-04-01
            """)
    void splitYears(String header, String cells, String times) {
        assertThat(timesOf(header, cells)).isEqualTo(times);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            year_week | 2023-01;2023-02 | 2023-01-02 2023-01-09
            yearweek | 202301;202302 | 2023-01-02 2023-01-09
            period | 2023-12;2023-13;2023-14 | 2023-03-20 2023-03-27 2023-04-03
            period | 202251;202252;202301 | 2022-12-19 2022-12-26 2023-01-02
            KW | 52/2022;01/2023 | 2022-12-26 2023-01-02
            week | 2020-W53;2021-W01 | 2020-12-28 2021-01-04
            week | 2014-W52;2014-W53;2015-W01 | 2014-12-21 2014-12-28 2015-01-04
            week | 2018-W52;2018-W53;2019-W01 | 2018-12-24 2018-12-31 2019-01-01
            week | 2022-52;2023-00;2023-01 | 2022-12-26 2023-01-01 2023-01-02
            week | 2021-W53;2021-W01;2021-W02 | 2020-12-28 2021-01-04 2021-01-11
            time | 200013;200014;200015 | 200013 200014 200015
            """)
    void weekNumbers(String header, String cells, String times) {
        assertThat(timesOf(header, cells)).isEqualTo(times);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            date | 1990.09;1990.1;1990.11 | 1990-09-01 1990-10-01 1990-11-01
            date | 1990,09;1990,1;1990,11 | 1990-09-01 1990-10-01 1990-11-01
            date | 1990.9;1990.10;1990.11;1991.1 | 1990-09-01 1990-10-01 1990-11-01 1991-01-01
            date | 1990.9;1990.1;1990.11;1991.1 | 1990-09-01 1990-10-01 1990-11-01 1991-01-01
            period | 1990.3;1990.4;1991.1 | 1990-07-01 1990-10-01 1991-01-01
            year | 1990.8;1990.9;1991 | 1990.8 1990.9 1991
            year | 1990.04;1990.12;1990.21 | 1990.04 1990.12 1990.21
            """)
    void pointMonths(String header, String cells, String times) {
        assertThat(timesOf(header, cells)).isEqualTo(times);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            date | 210130;210131;210201 | 2021-01-30 2021-01-31 2021-02-01
            date | 200111;200112;200113;200114 | 2020-01-11 2020-01-12 2020-01-13 2020-01-14
            date | 991231;000101 | 1999-12-31 2000-01-01
            date | 991231;101 | 1999-12-31 2000-01-01
            date | 150321;160321;170321 | 2021-03-15 2021-03-16 2021-03-17
            YYMMDD | 200101;200102 | 2020-01-01 2020-01-02
            date | 31012021;1022021 | 2021-01-31 2021-02-01
            date | 2021031;2021032 | 2021-01-31 2021-02-01
            date | 200111;200112;200201 | 2001-11-01 2001-12-01 2002-01-01
            time | 210130;210131 | 210130 210131
            """)
    void packedDays(String header, String cells, String times) {
        assertThat(timesOf(header, cells)).isEqualTo(times);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            week | 2021-03-07 - 2021-03-13;2021-03-14 - 2021-03-20 | 2021-03-07 2021-03-14
            week | 2021-03-07/2021-03-13;2021-03-14/2021-03-20 | 2021-03-07 2021-03-14
            week | 3/7/2021 to 3/13/2021;3/14/2021 to 3/20/2021 | 2021-03-07 2021-03-14
            week | Dec 27 – Jan 2, 2021;Jan 3 – Jan 9, 2021;Jan 10-16, 2021 | 2020-12-27 2021-01-03 2021-01-10
            week | 7-13 Mar 2021;28 Mar - 3 Apr 2021 | 2021-03-07 2021-03-28
            Woche | 07.03.-13.03.2021;14.-20.03.2021 | 2021-03-07 2021-03-14
            period | Nov-Jan 2021;Dec-Feb 2021;Jan-Mar 2021 | 2020-11-01 2020-12-01 2021-01-01
            MTU | 20.03.2021 23:00 - 21.03.2021 00:00 (CET/CEST);21.03.2021 00:00 - 21.03.2021 01:00 (CET/CEST) | 2021-03-20T23:00 2021-03-21T00:00
            time | 2021-03-07 00:00-01:00;2021-03-07 01:00-02:00;2021-03-07 02:00-03:00 | 2021-03-07T00:00 2021-03-07T01:00 2021-03-07T02:00
            time | 2021-03-07 00:00-01:00;2021-03-07 01:00-01:00;2021-03-07 02:00-01:00 | 2021-03-07T01:00Z 2021-03-07T02:00Z 2021-03-07T03:00Z
            time | 00:00-01:00;01:00-02:00 | 0 3600
            time | 00:00 - 00:15;00:15 - 00:30 | 0 900
            """)
    void intervals(String header, String cells, String times) {
        assertThat(timesOf(header, cells)).isEqualTo(times);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            month | Nov-49;Dec-49;Jan-50 | 1949-11-01 1949-12-01 1950-01-01
            month | Jan-50;Nov-49;Feb-50;Dec-49 | 1949-11-01 1949-12-01 1950-01-01 1950-02-01
            date | 12/31/49;1/1/50 | 1949-12-31 1950-01-01
            month | 11/49;12/49;01/50 | 1949-11-01 1949-12-01 1950-01-01
            when | 20-Jan;20-Feb;20-Mar | 2020-01-01 2020-02-01 2020-03-01
            date | 30-Jan;31-Jan;01-Feb | 30 31 32
            month | Dec-99;Jan-00 | 1999-12-01 2000-01-01
            month | Jan-55;Jan-10 | 1955-01-01 2010-01-01
            """)
    void twoDigitYears(String header, String cells, String times) {
        assertThat(timesOf(header, cells)).isEqualTo(times);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            time | 2300;2330;0;30;100 | 82800 84600 86400 88200 90000
            time | 0;50;100;150;200 | 0 50 100 150 200
            month | 2021-01;2021-02*;2021-03 (p) | 2021-01-01 2021-02-01 2021-03-01
            time | 2021-03-07 22:00;23:00;2021-03-08 00:00;01:00 | 2021-03-07T22:00 2021-03-07T23:00 2021-03-08T00:00 2021-03-08T01:00
            time | 2021-10-31 01:30 BST;2021-10-31 01:30 GMT | 2021-10-31T00:30Z 2021-10-31T01:30Z
            """)
    void others(String header, String cells, String times) {
        assertThat(timesOf(header, cells)).isEqualTo(times);
    }

    @Test
    void aRecordInOrderMayOutlastACentury() {
        String cells = IntStream.rangeClosed(1905, 2020)
                .mapToObj(year -> "Jun-" + Integer.toString(year).substring(2))
                .collect(Collectors.joining(";"));
        assertThat(timesOf("month", cells)).startsWith("1905-06-01 1906-06-01").endsWith("2019-06-01 2020-06-01");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            first-year=1900 | month,x / Jan-31,1 / Feb-31,2 | time,x / 1931-01-01,1 / 1931-02-01,2
            period=month | when,x / 2003-04,1 / 2004-05,2 | time,x / 2003-04-01,1 / 2004-05-01,2
            period=week | when,x / 2023-01,1 / 2023-02,2 | time,x / 2023-01-02,1 / 2023-01-09,2
            date-order=ymd | date,x / 150321,1 / 160321,2 | time,x / 2015-03-21,1 / 2016-03-21,2
            """)
    void aGuessCanBeOverruled(String options, String lines, String expected) {
        assertThat(Tables.lines(Tables.readLines(lines, options))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            year,x / 2003-04,1 / 2004-05,2 | “2003-04” at line 2, column 1 is read as the year 2003
            year,week,x / 2018,52,1 / 2018,53,2 | 2018 has no ISO week 53
            month,x / Dec-49,1 / Jan-50,2 | beginning in 1949. If the century is wrong
            """)
    void saysWhatItGuessed(String lines, String notice) {
        assertThat(Tables.readLines(lines).notices()).anyMatch(sentence -> sentence.contains(notice));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            month,x / 2021-11,1 / 2021-12,2 / 2021-13,3 | “2021-13” at line 4
            date,x / 2021-02-27,1 / 31-02-2021,2 / 2021-03-01,3 | “31-02-2021” at line 3
            """)
    void asksWhereItCannotTell(String lines, String message) {
        assertThatThrownBy(() -> Tables.readLines(lines))
                .isInstanceOf(Question.class)
                .hasMessageContaining(message);
    }

    private static String timesOf(String header, String cells) {
        return Tables.times(Tables.of(header + "\tx\n" + cells.replace(";", "\t1\n") + "\t1\n"));
    }
}
