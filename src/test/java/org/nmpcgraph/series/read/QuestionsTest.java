package org.nmpcgraph.series.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.series.Tables;
import org.nmpcgraph.series.read.options.Question;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.series.read.options.Setting;

/** What the reader asks about or refuses, and does not guess. */
class QuestionsTest {
    @Test
    void asksWhetherDayOrMonthComesFirst() {
        String text = "date,x\n01/02/2020,1\n01/03/2020,2\n";
        assertThat(questionAbout(text))
                .hasMessageContainingAll(
                        "“01/02/2020” at line 2, column 1",
                        "--date-order dmy: 1 February 2020",
                        "--date-order mdy: 2 January 2020");
        assertThat(answered(text)).containsExactly("2020-02-01,1 2020-03-01,2", "2020-01-02,1 2020-01-03,2");
    }

    @Test
    void asksWhetherTheYearComesFirstIfThatIsLikelier() {
        assertThat(answered("date,x\n20-01-15,1\n20-01-16,2\n"))
                .containsExactly("2015-01-20,1 2016-01-20,2", "2020-01-15,1 2020-01-16,2");
    }

    @Test
    void asksWhetherAMarkSeparatesThousands() {
        String text = "t;x\n1;14.847\n2;950\n";
        assertThat(questionAbout(text))
                .hasMessageContainingAll("“14.847” at line 2, column 2", "--decimal point", "--decimal comma");
        assertThat(answered(text)).containsExactly("1,14.847 2,950", "1,14847 2,950");
        assertThat(answered("t\tx\n1\t14,847\n")).containsExactly("1,14.847", "1,14847");
    }

    @Test
    void anotherCellSettlesTheMark() {
        assertThat(rows(Tables.read("t;x;y\n1;14.847;0,5\n", ReadOptions.AUTOMATIC)))
                .isEqualTo("1,14847,0.5");
        assertThat(rows(Tables.read("t;x\n1;14.847\n2;0.5\n", ReadOptions.AUTOMATIC)))
                .isEqualTo("1,14.847 2,0.5");
        assertThat(questionAbout("t;x\n1;14.847\n2;0.5\n3;0,5\n")).hasMessageContaining("--decimal");
    }

    @Test
    void asksAboutATimeWithTwoValues() {
        String text = "x,t\n1,0\n2,5\n6,5\n";
        assertThat(questionAbout(text))
                .hasMessageContainingAll(
                        "“5” at line 4, column 2 repeats that at line 3, column 2", "--repeated-times");
        assertThat(answered(text.replace(",t", ",time"))).containsExactly("0,1 5,2", "0,1 5,6", "0,1 5,4", "0,1 5,8");
    }

    @Test
    void mergesRepeatsThatAgreeAndSaysWhere() {
        Reading reading = Tables.read("t,a,b\n0,1,\n0,1,2\n", ReadOptions.AUTOMATIC);
        assertThat(rows(reading)).isEqualTo("0,1,2");
        assertThat(reading.notices()).singleElement().asString().contains("line 3, column 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t,x / 0,1 / 1,about 2 / 2,3                         | “about 2” at line 3, column 2    | 0,1 1, 2,3
            t,x / 0,1O / 1,2 / 2,3                              | “1O” at line 2, column 2         | 0, 1,2 2,3
            t,x / 0,1 / 1,2 bn / 2,3                            | “2 bn” at line 3, column 2       | 0,1 1, 2,3
            t,x / 0,$1 / 1,€2 / 2,$3                            | “€2” at line 3, column 2         | 0,1 1, 2,3
            date,x / 2021-02-30,1 / 2021-03-01,2                | “2021-02-30” at line 2, column 1 | 2021-03-01,2
            date,x / 2021-02-28,1 / 2021-02-29,2                | “2021-02-29” at line 3, column 1 | 2021-02-28,1
            date,x / 2021-03-01,1 / ,2 / 2021-03-03,3           | “” at line 3, column 1           | 2021-03-01,1 2021-03-03,3
            t,x / 0,1 / soon,2 / 2,3                            | “soon” at line 3, column 1       | 0,1 2,3
            """)
    void asksAboutAnUnreadableCell(String lines, String place, String without) {
        String text = lines.replace(" / ", "\n");
        assertThat(questionAbout(text)).hasMessageContainingAll(place, "--unreadable missing");
        assertThat(answered(text)).containsExactly(without);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t,x / 0,1 / 1,1,234 / 2,3                      | Line 3 has 3 cells where 2 are expected
            t a b / 0 1 2 / 10 3 / 200 4 5                 | Line 3 has 2 cells where 3 are expected
            t,x,note / 0,1,"oops / 1,2,fine / 2,3,fine     | quotation mark at line 2, column 3
            time,x                                         | No rows of numbers
            day,sky / 1,sun                                | No column of numbers
            date,x / Monday,1 / Tuesday,2                  | Not a time in “date”
            {"t": [1, 2]}                                  | not a table
            ' '                                            | empty
            """)
    void refuses(String lines, String reason) {
        assertThatThrownBy(() -> Tables.of(lines.replace(" / ", "\n")))
                .isExactlyInstanceOf(InputException.class)
                .hasMessageContainingAll(".csv: ", reason);
    }

    @Test
    void refusesUnknownOptions() {
        assertThatThrownBy(() -> ReadOptions.AUTOMATIC.with(Setting.DECIMAL, "dot"))
                .hasMessageContaining("one of point, comma");
        assertThatThrownBy(() -> ReadOptions.AUTOMATIC.with(Setting.ENCODING, "no such"))
                .isInstanceOf(InputException.class);
        assertThatThrownBy(() -> Tables.read("t,x\n0,1\n", ReadOptions.AUTOMATIC.with(Setting.TIME_COLUMN, "when")))
                .hasMessageContaining("no column “when”, only “t”, “x”");
    }

    private static Question questionAbout(String text) {
        return catchThrowableOfType(Question.class, () -> Tables.of(text));
    }

    /** The rows under each answer that the question offers. */
    private static List<String> answered(String text) {
        return questionAbout(text).answers().stream()
                .map(answer -> rows(Tables.read(text, ReadOptions.AUTOMATIC.with(answer.setting(), answer.value()))))
                .toList();
    }

    private static String rows(Reading reading) {
        return String.join(" ", Tables.csv(reading.table()).lines().skip(1).toList());
    }
}
