package org.nmpcgraph.series.read;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmpcgraph.series.Tables;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.series.read.options.Setting;

/** Tables that could be taken for another shape. A slash stands for a line break. */
class LayoutsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Country,2019,2020 / Peru,1,2 / Chad,, / Fiji,5,6              | time,Peru,Chad,Fiji / 2019,1,,5 / 2020,2,,6
            Country,Series,2019 [YR2019],2020 [YR2020] / A,gdp,1,2 / A,pop,3,4 / B,gdp,5,6 | time,A gdp,A pop,B gdp / 2019,1,3,5 / 2020,2,4,6
            ,2020,2019 / gdp,1,2                                          | time,gdp / 2019,2 / 2020,1
            date,2019,2020 / 2020-01-01,1,2                               | time,2019,2020 / 2020-01-01,1,2
            year,2001,2002 / 1990,1,2                                     | time,2001,2002 / 1990,1,2
            town,men,women / A,2001,2002 / B,1990,2010                    | time,men,women / 1,2001,2002 / 2,1990,2010
            country,year,gdp,pop / A,2000,1,2 / A,2001,3,4 / B,2000,5,6 / B,2001,7,8 | time,A gdp,A pop,B gdp,B pop / 2000,1,2,5,6 / 2001,3,4,7,8
            t,series,value / 1,a,5 / 2,b,6 / 3,a,7                        | time,a,b / 1,5, / 2,,6 / 3,7,
            t,kind,value / 1,a,5 / 1,b,6                                  | time,a,b / 1,5,6
            year,group,value / 2000,Total,5 / 2000,Men,2 / 2001,Total,6 / 2001,Men,3 | time,Total,Men / 2000,5,2 / 2001,6,3
            group,year,value / Total,2000,5 / Total,2001,6 / Men,2000,2 / Men,2001,3 | time,Total,Men / 2000,5,2 / 2001,6,3
            t,station,level / 1,11,5 / 1,12,6 / 2,11,7 / 2,12,8           | time,11,12 / 1,5,6 / 2,7,8
            t,sky,x / 1,sun,5 / 2,rain,6 / 3,sun,7                        | time,x / 1,5 / 2,6 / 3,7
            ,North,,South, / date,min,max,min,max / 2020-01-01,1,2,3,4    | time,North min,North max,South min,South max / 2020-01-01,1,2,3,4
            Price,Close,High / Ticker,AB,AB / Date,, / 2020-01-01,1,2     | time,Close,High / 2020-01-01,1,2
            Period,2017,2020 / Name,2017,2018,2019,2020 / a,1,2,3,4       | time,a / 2017,1 / 2018,2 / 2019,3 / 2020,4
            time,year,month,x / 0,2020,1,5 / 1,2020,1,6                   | time,year,month,x / 0,2020,1,5 / 1,2020,1,6
            t,x / 0,1 / 1,2 / (2 rows)                                    | time,x / 0,1 / 1,2
            date,x / 2020-01-01,1 / 2020-01-02,2 /  / 2021-05-04          | time,x / 2020-01-01,1 / 2020-01-02,2
            t,x,x / 0,1,2                                                 | time,x,x 2 / 0,1,2
            date p / 30.01.2020 1013,5 / 31.01.2020 1009,25              | time,p / 2020-01-30,1013.5 / 2020-01-31,1009.25
            t,m,g / 0,1,2                                                 | time,m,g / 0,1,2
            t,a,b / 0,, / 1,, / 2,5,6 / 3,,                               | time,a,b / 0,, / 1,, / 2,5,6 / 3,,
            a,b / ,1 / 2,3 / 4,                                           | time,a,b / 1,,1 / 2,2,3 / 3,4,
            t,count / 0,999 / 1,1200 / 2,400                              | time,count / 0,999 / 1,1200 / 2,400
            t,balance / 0,-999 / 1,-1200 / 2,400                          | time,balance / 0,-999 / 1,-1200 / 2,400
            t,wind / 0,9999 / 1,12 / 2,4                                  | time,wind / 0, / 1,12 / 2,4
            t,=1+1,@x / 0,1,2                                             | time,'=1+1,'@x / 0,1,2
            """, quoteCharacter = '"')
    void reads(String lines, String expected) {
        assertThat(Tables.csv(Tables.of(lines.replace(" / ", "\n")))).isEqualTo(expected.replace(" / ", "\n") + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HEADER_LINE   | 1       | a,b / c,d / 1,2 / 5,1                    | time,a,b / 1,1,2 / 2,5,1
            HEADER_LINE   | 0       | t,b / 1,2 / 5,1                          | time,column 2 / 1,2 / 5,1
            TIME_COLUMN   | b       | a,b / 1,20 / 5,10                        | time,a / 10,5 / 20,1
            TIME_COLUMN   | 2,3     | a,b,c / 7,2020,1 / 8,2020,2              | time,a / 2020-01-01,7 / 2020-02-01,8
            TIME_COLUMN   | none    | year,b / 2000,2 / 2001,1                 | time,year,b / 1,2000,2 / 2,2001,1
            LAYOUT        | across  | t,0,5 / a,1,2                            | time,a / 0,1 / 5,2
            LAYOUT        | columns | a,2019,2020 / x,1,2                      | time,column 2,column 3 / 1,2019,2020 / 2,1,2
            LAYOUT        | long    | t,what,x / 1,a,5 / 2,b,6                 | time,a,b / 1,5, / 2,,6
            SERIES_COLUMN | iso     | name,iso,2019,2020 / Peru,PE,1,2         | time,PE / 2019,1 / 2020,2
            SEPARATOR     | tab     | a,b / 1,5 / 2,5                          | time,"a,b" / 1,1.5 / 2,2.5
            MISSING       | -1; dry | t,a / 0,-1.0 / 1,dry / 2,3               | time,a / 0, / 1, / 2,3
            SENTINELS     | keep    | t,a / 0,-999 / 1,3                       | time,a / 0,-999 / 1,3
            SKIP_COLUMNS  | a       | t,a,b / 0,1,2 / 1,oops,3                 | time,b / 0,2 / 1,3
            DECIMAL       | comma   | t,a / 0,14.847                           | time,a / 0,14847
            """)
    void aGuessCanBeOverruled(Setting setting, String value, String lines, String expected) {
        Reading reading = Tables.read(lines.replace(" / ", "\n"), ReadOptions.AUTOMATIC.with(setting, value));
        assertThat(Tables.csv(reading.table())).isEqualTo(expected.replace(" / ", "\n") + "\n");
    }
}
