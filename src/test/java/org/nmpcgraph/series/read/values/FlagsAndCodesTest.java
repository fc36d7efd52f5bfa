package org.nmpcgraph.series.read.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmpcgraph.series.Tables;
import org.nmpcgraph.series.read.options.Question;

/** Numbers that are not quite what they seem. A slash stands for a line break. */
class FlagsAndCodesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            t,x / 0,1.5* / 1,2.5# / 2,3† | time,x / 0,1.5 / 1,2.5 / 2,3
            t,x / 0,1.5E / 1,2 / 2,3 p / 3,4 (r) / 4,5.5 bp / 5,: c | time,x / 0,1.5 / 1,2 / 2,3 / 3,4 / 4,5.5 / 5,
            t,x / 0,1.5 p / 1,2.5 p / 2,3 e | time,x / 0,1.5 / 1,2.5 / 2,3
            t,x / 0,1.5A / 1,2.5A | time,x / 0,1.5 / 1,2.5
            t,x / 0,11 / 1,12M / 2,13 | time,x / 0,11 / 1,12 / 2,13
            t;x / 0;1,5¹ / 1;2,5 | time,x / 0,1.5 / 1,2.5
            t,x / 0,3 m / 1,4 m* / 2,5 m | time,x / 0,3 / 1,4 / 2,5
            t,well,x / 0,1A,5 / 0,1B,6 | time,1A,1B / 0,5,6
            """)
    void flags(String lines, String expected) {
        assertThat(Tables.lines(Tables.readLines(lines, "encoding=UTF-8"))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            t,x / 0,7999 / 1,1300 / 2,0 | time,x / 0, / 1,1300 / 2,0
            t,x / 0,-6999 / 1,-12 / 2,4 | time,x / 0, / 1,-12 / 2,4
            t,x / 0,32767 / 1,12 / 2,-8888 | time,x / 0, / 1,12 / 2,
            t,x / 0,-3.4028235e38 / 1,12 / 2,9.969209968386869e36 | time,x / 0, / 1,12 / 2,
            t,x / 0,7999 / 1,7400 / 2,8100 | time,x / 0,7999 / 1,7400 / 2,8100
            t,x / 0,99 / 1,2 / 2,3 | time,x / 0,99 / 1,2 / 2,3
            t,x / 0,-9900 / 1,0 / 2,-9900 / 3,16000 / 4,-999 | time,x / 0, / 1,0 / 2, / 3,16000 / 4,
            t,x / 0,-99900 / 1,-3 / 2,-5555 / 3,4 | time,x / 0, / 1,-3 / 2, / 3,4
            t,x / 0,-9900 / 1,-8000 / 2,-9900 / 3,9000 | time,x / 0,-9900 / 1,-8000 / 2,-9900 / 3,9000
            t,x / 0,-9900 / 1,200 / 2,16000 | time,x / 0,-9900 / 1,200 / 2,16000
            t,x / 0,-9991 / 1,-9992 | time,x / 0,-9991 / 1,-9992
            """)
    void codesForMissing(String lines, String expected) {
        assertThat(Tables.lines(Tables.readLines(lines))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            flags=missing | t,x / 0,1.5* / 1,2 | time,x / 0, / 1,2
            """)
    void flaggedNumbersCanBeLeftOut(String options, String lines, String expected) {
        assertThat(Tables.lines(Tables.readLines(lines, options))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            t,x / 0,1 / 1,2.5* | “x” has 1 flagged number, such as “2.5*” at line 3, column 2
            t,x / 0,7999 / 1,3000 / 2,2900 | 7999 is kept
            t,x / 0,-9900 / 1,200 / 2,16000 | -9900 is kept
            t,x / 0,-500 / 1,-500 / 2,1 / 3,2 / 4,3 / 5,4 / 6,5 / 7,6 / 8,7 / 9,8 | -500 stands in 2 rows
            """)
    void saysWhatItGuessed(String lines, String notice) {
        assertThat(Tables.readLines(lines).notices()).anyMatch(sentence -> sentence.contains(notice));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            t,x / 0,950 / 1,1.2k / 2,800 | “1.2k” at line 3
            t,x / 0,950000 / 1,1.2M / 2,800000 | “1.2M” at line 3
            t,x / 0,3 m / 1,4 g / 2,5 m | “4 g” at line 3
            """)
    void asksWhereItCannotTell(String lines, String message) {
        assertThatThrownBy(() -> Tables.readLines(lines))
                .isInstanceOf(Question.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t,x,y / 0,Yes,7 / 1,no,8 / 2,NA,9 | time,x,y / 0,1,7 / 1,0,8 / 2,,9
            t,x,y / 0,Y,7 / 1,N,8 | time,x,y / 0,1,7 / 1,0,8
            t,x,y / 0,WAHR,7 / 1,FALSCH,8 | time,x,y / 0,1,7 / 1,0,8
            t,x,y / 0,Sí,7 / 1,No,8 | time,x,y / 0,1,7 / 1,0,8
            t,x / 0,No / 1,No | time,x / 0,0 / 1,0
            date,x / 2020-01-01,on / 2020-01-02,off | time,x / 2020-01-01,1 / 2020-01-02,0
            date,x,y / 2020-01-10,1.5 mm,No / 2020-01-11,2.5 mm,Yes | time,x,y / 2020-01-10,1.5,0 / 2020-01-11,2.5,1
            t,country,y / 0,NO,7 / 1,NO,8 | time,y / 0,7 / 1,8
            t,x,y / 0,yes,7 / 1,no,8 / 2,maybe,9 | time,y / 0,7 / 1,8 / 2,9
            t,NO,y / 0,3,7 / 1,4,8 | time,NO,y / 0,3,7 / 1,4,8
            t,treated,y / 0,yes,7 / 0,no,8 / 1,yes,9 / 1,no,6 | time,yes,no / 0,7,8 / 1,9,6
            t,treated,y / 0,yes,7 / 0,no,8 | time,yes,no / 0,7,8
            """)
    void wordsForOneAndZero(String lines, String expected) {
        assertThat(Tables.lines(Tables.readLines(lines))).isEqualTo(expected);
    }
}
