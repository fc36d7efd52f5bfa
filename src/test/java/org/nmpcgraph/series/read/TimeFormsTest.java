package org.nmpcgraph.series.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmpcgraph.series.Tables;
import org.nmpcgraph.series.read.options.ReadOptions;

class TimeFormsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            2020-1-31                          | 2020-01-31
            2020/01/31                         | 2020-01-31
            31/01/2020                         | 2020-01-31
            1/31/2020                          | 2020-01-31
            01.02.2020                         | 2020-02-01
            31-Jan-20                          | 2020-01-31
            31JAN1985                          | 1985-01-31
            Friday, January 31st, 2020         | 2020-01-31
            3. März 2020                       | 2020-03-03
            3 de abril de 2020                 | 2020-04-03
            3 APRIL 2020                       | 2020-04-03
            3 Nisan 2020                       | 2020-04-03
            2020年1月31日                        | 2020-01-31
            20200131                           | 2020-01-31
            2020-032                           | 2020-02-01
            2020-02                            | 2020-02-01
            2020M2                             | 2020-02-01
            2020:02                            | 2020-02-01
            202002                             | 2020-02-01
            2020.02                            | 2020-02-01
            02/2020                            | 2020-02-01
            Feb 2020                           | 2020-02-01
            Feb-59                             | 1959-02-01
            2020-Q2                            | 2020-04-01
            Q2 2020                            | 2020-04-01
            2Q20                               | 2020-04-01
            2. Quartal 2020                    | 2020-04-01
            2020H2                             | 2020-07-01
            2020-W01                           | 2019-12-30
            2020-W53-5                         | 2021-01-01
            KW 2 2021                          | 2021-01-11
            FY2020                             | 2020
            1958.2027                          | 1958.2027
            2020013113                         | 2020-01-31T13:00
            20200131T130500Z                   | 2020-01-31T13:05Z
            2020-01-31 13:05:07                | 2020-01-31T13:05:07
            2020-01-31T13:05:07.25             | 2020-01-31T13:05:07.250
            2020-01-31T13                      | 2020-01-31T13:00
            2020-01-31 24:00                   | 2020-02-01
            1/31/2020 12:05 AM                 | 2020-01-31T00:05
            31.01.2020 13:05 Uhr               | 2020-01-31T13:05
            2020-01-31T13:05+05:30             | 2020-01-31T07:35Z
            2020-01-31 13:05:00 -0330          | 2020-01-31T16:35Z
            Fri, 31 Jan 2020 13:05:00 GMT      | 2020-01-31T13:05Z
            Fri Jan 31 13:05:00 CET 2020       | 2020-01-31T12:05Z
            20200131:1305                      | 2020-01-31T13:05
            2020-01-31:00:10                   | 2020-01-31T00:10
            31JAN2020:13:05:07                 | 2020-01-31T13:05:07
            31/Jan/2020:13:05:00 -0700         | 2020-01-31T20:05Z
            2020:01:31 13:05:07                | 2020-01-31T13:05:07
            2020-01-31-13.05.07                | 2020-01-31T13:05:07
            2020-01-31_1305                    | 2020-01-31T13:05
            31.01.2020 9h05                    | 2020-01-31T09:05
            2020-01-31 13:05 AEDT              | 2020-01-31T02:05Z
            45322.5                            | 2024-01-31T12:00
            1580475900                         | 2020-01-31T13:05Z
            01:02:03                           | 3723
            """)
    void readsASpelling(String written, String time) {
        Locale before = Locale.getDefault();
        try {
            for (String language : List.of("de-DE", "tr-TR")) {
                Locale.setDefault(Locale.forLanguageTag(language));
                assertThat(timesOf("date\tx\n" + written + "\t1\n")).isEqualTo(time);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            year,quarter,x / 2020,4,1 / 2021,1,2                         | 2020-10-01 2021-01-01
            Year,Period,x / 2020,Q4,1 / 2021,Q1,2                        | 2020-10-01 2021-01-01
            year,week,x / 2021,1,1 / 2021,2,2                            | 2021-01-04 2021-01-11
            year,doy,x / 2021,1,1 / 2021,40,2                            | 2021-01-01 2021-02-09
            year,month,day,min,max / 2021,1,1,3,9 / 2021,1,2,4,8         | 2021-01-01 2021-01-02
            YY,MM,DD,hh,mm,x / 2021,1,2,3,4,1 / 2021,1,2,3,14,2          | 2021-01-02T03:04 2021-01-02T03:14
            year,month,day,hour,x / 2021,1,2,23,1 / 2021,1,3,0,2         | 2021-01-02T23:00 2021-01-03T00:00
            Date,Time,x / 2021-01-02,23:30,1 / 2021-01-03,00:30,2        | 2021-01-02T23:30 2021-01-03T00:30
            date,hour,x / 2021-01-02,1,1 / 2021-01-02,2,2                | 2021-01-02T01:00 2021-01-02T02:00
            date,time,x / 20210102,30,1 / 20210102,1330,2                | 2021-01-02T00:30 2021-01-02T13:30
            date,sunrise,x / 2021-01-02,08:01,1 / 2021-01-03,08:00,2     | 2021-01-02 2021-01-03
            released,date,x / 2022-01-01,2021-01-02,1 / 2022-01-01,2021-01-03,2 | 2021-01-02 2021-01-03
            station,MESS_DATUM,x / 7,2021010200,1 / 7,2021010201,2       | 2021-01-02T00:00 2021-01-02T01:00
            x,time_s / 5,10 / 3,20                                       | 10 20
            x,Year / 5,2001 / 3,2000                                     | 2000 2001
            day,x / 3,1 / 1,1 / 2,1                                      | 1 2 3
            time,x / 23:59,1 / 00:01,2                                   | 86340 86460
            Vuosi,x / 2000,1 / 2001,2 / 2002,3                           | 2000 2001 2002
            0.5,7 / 1.5,3                                                | 0.5 1.5
            T,hours / 21,8 / 19,6 / 23,7                                 | 1 2 3
            date,x / 12/01/2020,1 / 13/01/2020,2                         | 2020-01-12 2020-01-13
            date,x / 30/01/20,1 / 31/01/20,2                             | 2020-01-30 2020-01-31
            """)
    void findsTheTime(String lines, String times) {
        assertThat(timesOf(lines.replace(" / ", "\n"))).isEqualTo(times);
    }

    @Test
    void countsRowsWithANoticeWhereThereIsNoTime() {
        Reading reading = Tables.read("rain,level\n1,5\n2,4\n3,7\n", ReadOptions.AUTOMATIC);
        assertThat(Tables.csv(reading.table())).isEqualTo("time,rain,level\n1,1,5\n2,2,4\n3,3,7\n");
        assertThat(reading.notices()).singleElement().asString().contains("rows are counted");
    }

    @Test
    void aLoneColumnKeepsItsBlanksAndDecimalCommas() {
        assertThat(Tables.csv(Tables.of("level\n1.5\n\n2.5\n"))).isEqualTo("time,level\n1,1.5\n2,\n3,2.5\n");
        assertThat(Tables.csv(Tables.of("level\n1,5\n2,25\n"))).isEqualTo("time,level\n1,1.5\n2,2.25\n");
    }

    @Test
    void evenMonthsOverANewYearSettleTheOrder() {
        String text = "date,x\n01/09/2020,1\n01/10/2020,1\n01/11/2020,1\n01/12/2020,1\n01/01/2021,1\n01/02/2021,1\n";
        assertThat(timesOf(text)).startsWith("2020-09-01 2020-10-01");
        assertThat(Tables.read(text, ReadOptions.AUTOMATIC).notices()).anyMatch(notice -> notice.contains("day first"));
    }

    private static String timesOf(String text) {
        return Tables.times(Tables.of(text));
    }
}
