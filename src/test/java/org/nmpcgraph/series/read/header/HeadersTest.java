package org.nmpcgraph.series.read.header;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmpcgraph.series.Tables;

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
            """)
    void namesInAComment(String lines, String expected) {
        assertThat(Tables.lines(Tables.readLines(lines))).isEqualTo(expected);
    }
}
