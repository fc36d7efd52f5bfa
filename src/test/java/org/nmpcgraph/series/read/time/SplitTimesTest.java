package org.nmpcgraph.series.read.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmpcgraph.series.Tables;
import org.nmpcgraph.series.read.options.Question;

/** Times that are spread over columns, or lack a part. A slash stands for a line break. */
class SplitTimesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            date,Hour Ending,x / 2021-06-01,23,1 / 2021-06-01,24,2 / 2021-06-02,1,3 | time,x / 2021-06-01T23:00,1 / 2021-06-02T00:00,2 / 2021-06-02T01:00,3
            date,HE,x / 2021-06-01 00:00,HE01,1 / 2021-06-01 00:00,HE02,2 | time,x / 2021-06-01T01:00,1 / 2021-06-01T02:00,2
            date,hhmmss,x / 2021-06-01,30,1 / 2021-06-01,100,2 | time,x / 2021-06-01T00:00:30,1 / 2021-06-01T00:01:00,2
            date,Time (UTC),x / 20210601,93000,1 / 20210601,100000,2 | time,x / 2021-06-01T09:30,1 / 2021-06-01T10:00,2
            date,time,x / 210601,0000,1 / 210601,0010,2 | time,x / 2021-06-01T00:00,1 / 2021-06-01T00:10,2
            20210601 0950 7 / 20210601 1000 8 / 20210602 0010 9 | time,column 3 / 2021-06-01T09:50,7 / 2021-06-01T10:00,8 / 2021-06-02T00:10,9
            year,doy,hhmm,x / 2021,32,2330,1 / 2021,32,2400,2 | time,x / 2021-02-01T23:30,1 / 2021-02-02T00:00,2
            year,day,time,x / 2021,2,2330,1 / 2021,3,0,2 / 2021,3,30,3 | time,x / 2021-01-02T23:30,1 / 2021-01-03T00:00,2 / 2021-01-03T00:30,3
            2021,60,2350,7 / 2021,60,2400,8 / 2021,61,10,9 | time,column 4 / 2021-03-01T23:50,7 / 2021-03-02T00:00,8 / 2021-03-02T00:10,9
            date,hour,x / 2021-06-01,9.5,1 / 2021-06-01,9.75,2 | time,x / 2021-06-01T09:30,1 / 2021-06-01T09:45,2
            date,slot,x / 2021-06-01,22:00 - 23:00,1 / 2021-06-01,23:00 - 00:00,2 | time,x / 2021-06-01T22:00,1 / 2021-06-01T23:00,2
            date,hours,x / 2021-06-01,22-23,1 / 2021-06-01,23-24,2 | time,x / 2021-06-01T22:00,1 / 2021-06-01T23:00,2
            date,time,x / 2021-06-01,06:00,1 / ,18:00,2 / 2021-06-02,06:00,3 / ,18:00, | time,x / 2021-06-01T06:00,1 / 2021-06-01T18:00,2 / 2021-06-02T06:00,3 / 2021-06-02T18:00,
            date,hour,x / 2021-06-01,6,1 / ,18,2 | time,x / 2021-06-01T06:00,1 / 2021-06-01T18:00,2
            date,who,hours / 2021-06-01,a,6 / 2021-06-01,b,7 | time,a,b / 2021-06-01,6,7
            date,who,time / 2021-06-01,a,3675 / 2021-06-01,b,4190 | time,a,b / 2021-06-01,3675,4190
            date,travel time,x / 2021-06-01,6,1 / 2021-06-02,18,2 | time,travel time,x / 2021-06-01,6,1 / 2021-06-02,18,2
            year,month,day,x / 2021,5,31,1 / ,6,1,2 / ,,2,3 | time,x / 2021-05-31,1 / 2021-06-01,2 / 2021-06-02,3
            YY MM DD hh x / 98 12 31 23 1 / 99 01 01 00 2 | time,x / 1998-12-31T23:00,1 / 1999-01-01T00:00,2
            ISO_YEAR,ISO_WEEK,x / 2021,1,5 / 2021,2,6 | time,x / 2021-01-04,5 / 2021-01-11,6
            """)
    void clockColumns(String lines, String expected) {
        assertThat(Tables.lines(Tables.readLines(lines))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            time,tz,x / 2021-11-07 01:30,PDT,1 / 2021-11-07 01:30,PST,2 | time,x / 2021-11-07T08:30Z,1 / 2021-11-07T09:30Z,2
            date,time,zone,x / 2021-03-14,01:00,CST,1 / 2021-03-14,03:00,CDT,2 | time,x / 2021-03-14T07:00Z,1 / 2021-03-14T08:00Z,2
            time,offset,x / 2021-10-31 02:00,+02:00,1 / 2021-10-31 02:00,+01:00,2 | time,x / 2021-10-31T00:00Z,1 / 2021-10-31T01:00Z,2
            time,utc_offset,x / 2021-10-31 02:00,2,1 / 2021-10-31 02:00,1,2 | time,x / 2021-10-31T00:00Z,1 / 2021-10-31T01:00Z,2
            time,tz,x / 2021-07-01 01:00,PDT,1 / 2021-07-01 02:00,PDT,2 | time,x / 2021-07-01T01:00,1 / 2021-07-01T02:00,2
            time,zone,x / 2021-07-01 01:00,1,1 / 2021-07-01 02:00,2,2 | time,zone,x / 2021-07-01T01:00,1,1 / 2021-07-01T02:00,2,2
            """)
    void zoneColumns(String lines, String expected) {
        assertThat(Tables.lines(Tables.readLines(lines))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x,month,day / 1,2,28 / 2,3,1 / 3,3,2 | time,x / 59,1 / 60,2 / 61,3
            x,month,day / 1,2,28 / 2,2,29 / 3,3,1 | time,x / 59,1 / 60,2 / 61,3
            month,day,x / Dec,30,1 / Dec,31,2 / Jan,1,3 | time,x / 364,1 / 365,2 / 366,3
            month,day,hour,x / 1,1,12,1 / 1,1,24,2 | time,x / 1.5,1 / 2,2
            date,x / Jan 31,1 / Feb 1,2 | time,x / 31,1 / 32,2
            date,x / 31-Jan,1 / 1-Feb,2 | time,x / 31,1 / 32,2
            date,x / 01/31 12:00,1 / 02/01 06:00,2 | time,x / 31.5,1 / 32.25,2
            date,x / Jan-29,1 / Jan-30,2 / Jan-31,3 / Feb-01,4 | time,x / 29,1 / 30,2 / 31,3 / 32,4
            doy,time,x / 365,1200,1 / 365,1800,2 / 1,0,3 / 1,600,4 | time,x / 365.5,1 / 365.75,2 / 366,3 / 366.25,4
            town,month,day,x / A,1,1,1 / A,6,1,2 / A,12,1,3 / B,1,1,4 / B,6,1,5 / B,12,1,6 | time,A,B / 1,1,4 / 152,2,5 / 335,3,6
            t,month,day,x / 0,1,1,5 / 1,1,2,6 | time,month,day,x / 0,1,1,5 / 1,1,2,6
            day,time,x / 1,0,5 / 1,12,6 / 2,24,7 | time,day,x / 0,1,5 / 12,1,6 / 24,2,7
            """)
    void daysWithNoYear(String lines, String expected) {
        assertThat(Tables.lines(Tables.readLines(lines))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cycle,x / 10,5 / 20,6 / 40,7 | time,cycle,x / 10,10,5 / 20,20,6 / 40,40,7
            x,Sample No / 5,0 / 6,1 | time,x,Sample No / 0,5,0 / 1,6,1
            index,x / 100,5 / 104,6 | time,index,x / 1,100,5 / 2,104,6
            sample,t,x / 1,0.5,5 / 2,1.5,6 | time,sample,x / 0.5,1,5 / 1.5,2,6
            """)
    void counters(String lines, String expected) {
        assertThat(Tables.lines(Tables.readLines(lines))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            first-year=2019 | month,day,x / 12,31,1 / 1,1,2 / 1,2,3 | time,x / 2019-12-31,1 / 2020-01-01,2 / 2020-01-02,3
            first-year=2020 | doy,x / 60,1 / 61,2 | time,x / 2020-02-29,1 / 2020-03-01,2
            time-zone=Europe/Paris | time,x / 2021-10-31 01:00,1 / 2021-10-31 02:00,2 / 2021-10-31 02:00,3 | time,x / 2021-10-30T23:00Z,1 / 2021-10-31T00:00Z,2 / 2021-10-31T01:00Z,3
            time-zone=-05:00 | time,x / 2021-07-01 01:00,1 | time,x / 2021-07-01T06:00Z,1
            repeated-times=sum | time,x / 2021-10-31 01:00,1 / 2021-10-31 02:00,2 / 2021-10-31 02:00,3 | time,x / 2021-10-31T01:00,1 / 2021-10-31T02:00,5
            """)
    void aYearOrAZoneCanBeGiven(String options, String lines, String expected) {
        assertThat(Tables.lines(Tables.readLines(lines, options))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            month,day,x / 5,1,1 / 5,2,2 | no year
            cycle,x / 1,5 / 2,6 | the counter “cycle”
            date,time,x / 2021-06-01,930,1 / 2021-06-01,1000,2 | “time” is read as a time of day, hhmm
            time,x / 2021-10-31 01:00,1 / 2021-10-31 02:00,2 / 2021-10-31 02:00,3 | clocks go back from summer time at “2021-10-31 02:00” at line 4
            """)
    void saysWhatItGuessed(String lines, String notice) {
        assertThat(Tables.readLines(lines).notices()).anyMatch(sentence -> sentence.contains(notice));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            date,x / 03/04,1 / 03/05,2 | “03/04” at line 2, column 1 is ambiguous
            date,time,x / 2021-06-01,930,1 / 2021-06-01,975,2 / 2021-06-01,1000,3 | Not a time
            time,x / 2021-10-24 01:00,1 / 2021-10-24 02:00,2 / 2021-10-24 02:00,3 | --repeated-times
            """)
    void asksWhereItCannotTell(String lines, String message) {
        assertThatThrownBy(() -> Tables.readLines(lines))
                .isInstanceOf(Question.class)
                .hasMessageContaining(message);
    }
}
