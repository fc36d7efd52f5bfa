package org.nmpcgraph.series.read.header;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmpcgraph.series.Tables;
import org.nmpcgraph.series.read.Reading;

/** Headers that are incomplete, disguised, or not the first line with cells. A slash stands for a line break. */
class HeadersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ,day,y / 0,2021-05-01,7 / 1,2021-05-02,8 | time,y / 2021-05-01,7 / 2021-05-02,8
            ,day,y / 9,2021-05-01,7 / 4,2021-05-02,8 | time,y / 2021-05-01,7 / 2021-05-02,8
            Unnamed: 0,day,y / 0,2021-05-01,7 / 1,2021-05-02,8 | time,y / 2021-05-01,7 / 2021-05-02,8
            "","day","y" / "1",2021-05-01,7 / "2",2021-05-02,8 | time,y / 2021-05-01,7 / 2021-05-02,8
            "day","y" / "1",2021-05-01,7 / "2",2021-05-02,8 | time,y / 2021-05-01,7 / 2021-05-02,8
            "day" "y" / "11" 2021-05-01 7 / "12" 2021-05-02 8 | time,y / 2021-05-01,7 / 2021-05-02,8
            ,year,month,y / 0,2021,5,7 / 1,2021,5,7 / 2,2021,6,8 | time,y / 2021-05-01,7 / 2021-06-01,8
            ,y / 0,7 / 1,8 | time,y / 0,7 / 1,8
            ,Date,Temp / 1,2021-05-01,7.5 / 2,2021-05-02,8 | time,Temp / 2021-05-01,7.5 / 2021-05-02,8
            """)
    void theIndexOfPandasAndR(String lines, String expected) {
        assertThat(Tables.lines(Tables.readLines(lines))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            4711,LOW MOOR,-1.0,52.5,-1.5,80 / date,y / 2021-05-01,7 / 2021-05-02,8 | time,y / 2021-05-01,7 / 2021-05-02,8
            lat,lon,height / 52.5,13.4,38 /  / time,a,b / 2021-05-01,7,1 / 2021-05-02,8,2 | time,a,b / 2021-05-01,7,1 / 2021-05-02,8,2
            52.5,13.4,38 / year,a,b / 2020,7,1 / 2021,8,2 | time,a,b / 2020,7,1 / 2021,8,2
            ,1990,2005 / date,a,b / 2021-05-01,7,1 / 2021-05-02,8,2 | time,a,b / 2021-05-01,7,1 / 2021-05-02,8,2
            2020 2021 / year a b / 2020 7 1 / 2021 8 2 | time,a,b / 2020,7,1 / 2021,8,2
            2020 2021 / 2020 1 2 3 4 / 2021 5 6 7 8 / -9.9 | time,column 2,column 3,column 4,column 5 / 2020,1,2,3,4 / 2021,5,6,7,8
            t,a / 0,7 / 1,8 / checked by,us / Total,15 | time,a / 0,7 / 1,8
            t,a / 0,7 / 1,8 / t,a / 2,9 / 3,9 / 4,9 | time,a / 0,7 / 1,8 / 2,9 / 3,9 / 4,9
            """)
    void linesWithValuesAboveIt(String lines, String expected) {
        assertThat(Tables.lines(Tables.readLines(lines))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Gauge 4 / # day,y / # / 2021-05-01,7 / 2021-05-02,8 | time,y / 2021-05-01,7 / 2021-05-02,8
            `# date, y /  / 2021-05-01,7 / 2021-05-02,8` | time,y / 2021-05-01,7 / 2021-05-02,8
            `# date y / # ---- - / 2021-05-01 7 / 2021-05-02 8` | time,y / 2021-05-01,7 / 2021-05-02,8
            `# t,a,b / 0 7 1 / 1 8 2` | time,a,b / 0,7,1 / 1,8,2
            `# a,b / # read by hand / 7,2 / 6,1 / 8,3` | time,a,b / 1,7,2 / 2,6,1 / 3,8,3
            `# t a b / 0,7,1 / 1,8,2` | time,a,b / 0,7,1 / 1,8,2
            `# Columns: t a b / # made by us / 0 7 1 / 1 8 2` | time,a,b / 0,7,1 / 1,8,2
            `#,date,y / 1,2021-05-01,7 / 2,2021-05-02,8` | time,y / 2021-05-01,7 / 2021-05-02,8
            `# gauge readings / # / 0 7 / 1 8` | time,column 2 / 0,7 / 1,8
            `W = wind (0=calm, 1=light, 2=fresh) /  / # date,W,T /  / 2021-05-01,7,1 / 2021-05-02,8,2` | time,W,T / 2021-05-01,7,1 / 2021-05-02,8,2
            `Rain, wind, and sun /  / # date,W,T / 2021-05-01,7,1 / 2021-05-02,8,2` | time,W,T / 2021-05-01,7,1 / 2021-05-02,8,2
            `Rain, wind, sun, and more / # date,W,T / 2021-05-01,7,1 / 2021-05-02,8,2` | time,W,T / 2021-05-01,7,1 / 2021-05-02,8,2
            `when,a,b / # yyyymmdd,mm,mm / 2021-05-01,7,1 / 2021-05-02,8,2` | time,a,b / 2021-05-01,7,1 / 2021-05-02,8,2
            """)
    void namesInAComment(String lines, String expected) {
        assertThat(Tables.lines(Tables.readLines(lines))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date,a /  / Note: provisional, may change / 2021-05-01,7 / 2021-05-02,8 | time,a / 2021-05-01,7 / 2021-05-02,8
            Read daily, at the northern gauge. / 2021-05-01,7 / 2021-05-02,8 | time,column 2 / 2021-05-01,7 / 2021-05-02,8
            when,rain in mm per sq. / 2021-05-01,7 / 2021-05-02,8 | time,rain in mm per sq. / 2021-05-01,7 / 2021-05-02,8
            """)
    void aNoteWithCommasIsNoHeader(String lines, String expected) {
        assertThat(Tables.lines(Tables.readLines(lines))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,a,b / 202001,1,2 / 202002,3,4 /  / Annual / ,a,b / 2020,9,9 | time,a,b / 2020-01-01,1,2 / 2020-02-01,3,4
            date,a / 2020-01-30,1 / 2020-01-31,3 /  / 2019,8 / 2020,9 | time,a / 2020-01-30,1 / 2020-01-31,3
            date,a / 2020-01-30,1 / 2020-01-31,3 /  / date,b / 2020-01-30,8 | time,a / 2020-01-30,1 / 2020-01-31,3
            date,a / 2020-01,1 / 2020-02,3 /  / ,a / 2020,9 | time,a / 2020-01-01,1 / 2020-02-01,3
            a,date / 1,2020-01-30 / 3,2020-01-31 /  / a,year / 9,2020 | time,a / 2020-01-30,1 / 2020-01-31,3
            month,a / 202001,1 / 202002,3 / 202003,4 /  / year,a,b / 2019,7,7 / 2020,8,8 | time,a / 2020-01-01,1 / 2020-02-01,3 / 2020-03-01,4
            """)
    void aSecondTableIsLeftOutAndNamed(String lines, String expected) {
        Reading reading = Tables.readLines(lines);
        assertThat(Tables.lines(reading)).isEqualTo(expected);
        assertThat(reading.notices()).anyMatch(notice -> notice.contains("second table"));
    }

    @Test
    void aSecondTableIsReadByItsHeader() {
        assertThat(Tables.lines(Tables.readLines(
                        "month,a / 202001,1 / 202002,3 /  / year,a / 2019,8 / 2020,9", "header-line=5")))
                .isEqualTo("time,a / 2019,8 / 2020,9");
    }
}
