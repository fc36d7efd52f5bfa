package org.nmpcgraph.series.read.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.Tables;
import org.nmpcgraph.series.read.options.Question;

/** Tables that hold more, or fewer, series than they have columns. A slash stands for a line break. */
class SeveralSeriesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            t,well,x / 1,A,5 / 2,A,6 / 3,B,7 / 4,B,8 | time,A,B / 1,5, / 2,6, / 3,,7 / 4,,8
            t,sensor_id,x,y / 1,7,5,1 / 2,9,6,2 / 3,7,7,3 / 4,9,8,4 | time,7 x,7 y,9 x,9 y / 1,5,1,, / 2,,,6,2 / 3,7,3,, / 4,,,8,4
            t,well,x / 1,4,5 / 2,7,6 / 3,4,7 / 4,7,8 / 5,4,9 / 6,7,9 | time,4,7 / 1,5, / 2,,6 / 3,7, / 4,,8 / 5,9, / 6,,9
            t,room,x / 0,A,5 / 1,B,6 / 10,A,7 / 11,B,8 / 20,A,9 / 21,B,9 | time,A,B / 0,5, / 1,,6 / 10,7, / 11,,8 / 20,9, / 21,,9
            t,wo,x / 1,A,5 / 3,A,6 / 2,B,7 / 4,B,8 | time,A,B / 1,5, / 2,,7 / 3,6, / 4,,8
            t,wo,x / 0,A,5 / 1,B,50 / 10,A,6 / 11,B,51 / 20,A,5 / 21,B,52 | time,A,B / 0,5, / 1,,50 / 10,6, / 11,,51 / 20,5, / 21,,52
            t,site,what,x / 1,A,p,1 / 1,A,q,2 / 2,B,p,3 / 2,B,q,4 / 3,A,p,5 / 3,A,q,6 | time,A p,A q,B p,B q / 1,1,2,, / 2,,,3,4 / 3,5,6,,
            """)
    void seriesWithNoTimeInCommon(String lines, String expected) {
        assertThat(Tables.lines(Tables.readLines(lines))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            t,quality,x / 0,ok,5 / 1,bad,50 / 10,ok,6 / 11,bad,51 / 20,ok,5 / 21,bad,52 | time,x / 0,5 / 1,50 / 10,6 / 11,51 / 20,5 / 21,52
            t,shift,x / 0,A,5 / 1,B,50 / 2,A,6 / 3,B,51 / 4,A,5 / 5,B,52 | time,x / 0,5 / 1,50 / 2,6 / 3,51 / 4,5 / 5,52
            t,sensor,x / 1,0,5 / 2,0,6 / 3,1,7 / 4,1,8 | time,sensor,x / 1,0,5 / 2,0,6 / 3,1,7 / 4,1,8
            t,Tag,x / 1,Sa,5 / 2,So,6 / 8,Sa,7 / 9,So,8 | time,x / 1,5 / 2,6 / 8,7 / 9,8
            t,when,x / 0,am,5 / 1,pm,6 / 10,am,7 / 11,pm,8 / 20,am,9 / 21,pm,9 | time,x / 0,5 / 1,6 / 10,7 / 11,8 / 20,9 / 21,9
            t,station,x / 1,A,5 / 2,A,6 | time,x / 1,5 / 2,6
            """)
    void labelsThatOnlyDescribe(String lines, String expected) {
        assertThat(Tables.lines(Tables.readLines(lines))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            when,x / 2020,9 / 2020 Q1,8 / 2020 JAN,1 / 2020 FEB,2 | time,x / 2020-01-01,1 / 2020-02-01,2
            when,x / 2017,9 / 2018,9 / 2019,9 / 2020,9 / 2020Q1,1 / 2020Q2,2 | time,x / 2020-01-01,1 / 2020-04-01,2
            when,q,m / 2020,9,9 / 2020Q1,8,7 / 2020M01,,1 / 2020M02,,2 | time,q,m / 2020-01-01,8,1 / 2020-02-01,,2
            year,period,x / 2020,M11,1 / 2020,M12,2 / 2020,M13,9 | time,x / 2020-11-01,1 / 2020-12-01,2
            name,2020,2020Q1,2020Q2,2020Q3,2020Q4 / a,9,1,2,3,4 | time,a / 2020-01-01,1 / 2020-04-01,2 / 2020-07-01,3 / 2020-10-01,4
            when,what,x / 2020Q1,q,8 / 2020Q2,q,9 / 2020-01,m,1 / 2020-04,m,2 | time,q,m / 2020-01-01,8,1 / 2020-04-01,9,2
            when,x / 2019Q4,8 / 2020-01,1 | time,x / 2019-10-01,8 / 2020-01-01,1
            month,1961-1990,1991-2020 / Jan,4,5 / Feb,6,7 | time,1961-1990,1991-2020 / 1,4,5 / 2,6,7
            name,2018-19,2019-20 / a,1,2 | time,a / 2018,1 / 2019,2
            """)
    void stackedPeriods(String lines, String expected) {
        assertThat(Tables.lines(Tables.readLines(lines))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            period=quarter | when,x / 2020,9 / 2020 Q1,8 / 2020 JAN,1 | time,x / 2020-01-01,8
            period=year | when,x / 2020,9 / 2020 Q1,8 / 2020 JAN,1 | time,x / 2020,9
            layout=columns | t,well,x / 1,A,5 / 2,A,6 / 3,B,7 / 4,B,8 | time,x / 1,5 / 2,6 / 3,7 / 4,8
            layout=months | year,Q1,Q2,Q3,Q4,sum / 2020,1,2,3,4,10 | time,value / 2020-01-01,1 / 2020-04-01,2 / 2020-07-01,3 / 2020-10-01,4
            repeated-times=mean | t,store,x / 1,101,5 / 1,102,7 / 2,101,6 / 2,102,8 | time,x / 1,6 / 2,7
            series-column=depth | t,depth,x / 1,5,5 / 1,10,7 / 2,5,6 / 2,10,8 | time,5,10 / 1,5,7 / 2,6,8
            """)
    void aGuessCanBeOverruled(String options, String lines, String expected) {
        assertThat(Tables.lines(Tables.readLines(lines, options))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            when,x / 2020,9 / 2020 Q1,8 / 2020 JAN,1 | mixes years, quarters, months. Each series is read by month
            year,Q1,Q2,Q3,Q4 / 2020,1,2,3,4 | --layout months
            t,shift,x / 0,A,5 / 1,B,50 / 2,A,6 / 3,B,51 / 4,A,5 / 5,B,52 | alternate by “shift”
            """)
    void saysWhatItGuessed(String lines, String notice) {
        assertThat(Tables.readLines(lines).notices()).anyMatch(sentence -> sentence.contains(notice));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec / 2020 | 2020-01-01 | 2020-12-01
            Year,1,2,3,4,5,6,7,8,9,10,11,12 / 2020 | 2020-01-01 | 2020-12-01
            2020 | 2020-01-01 | 2020-12-01
            Year,Oct,Nov,Dec,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep / 2020-21 | 2020-10-01 | 2021-09-01
            """)
    void monthsAcrossBecomeOneSeries(String start, String first, String last) {
        Table table = Tables.readLines(start + ",1,2,3,4,5,6,7,8,9,10,11,12", "layout=months")
                .table();
        assertThat(Tables.times(table)).startsWith(first).endsWith(last);
        assertThat(table.columns())
                .singleElement()
                .satisfies(column -> assertThat(column.values()).hasSize(12).isSorted());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t,store,x / 1,101,5 / 1,102,7 / 2,101,6 / 2,102,8 | time,101,102 / 1,5,7 / 2,6,8
            t,x,lane_no / 1,5,1 / 1,7,2 / 2,5,1 / 2,7,2 | time,1,2 / 1,5,7 / 2,5,7
            t,town,item,x / 1,A,1,5 / 1,A,2,6 / 1,B,1,7 / 2,A,1,8 / 2,A,2,9 / 2,B,1,4 | time,A 1,A 2,B 1 / 1,5,6,7 / 2,8,9,4
            """)
    void numberedSeries(String lines, String expected) {
        assertThat(Tables.lines(Tables.readLines(lines))).isEqualTo(expected);
    }

    @Test
    void asksWhetherNumbersThatTellRowsApartNameSeries() {
        assertThatThrownBy(() -> Tables.readLines("t,depth,x / 1,5,5 / 1,10,7 / 2,5,6 / 2,10,8"))
                .isInstanceOf(Question.class)
                .hasMessageContainingAll("--series-column depth", "--repeated-times mean");
    }
}
