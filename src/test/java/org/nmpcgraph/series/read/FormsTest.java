package org.nmpcgraph.series.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Tables;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.series.read.options.Setting;

/** Each way of writing a table gives the same table as its clean twin, whatever the default locale. */
class FormsTest {
    private static final String TWIN = """
            time,Rain,Höhe
            2020-01-01,1.5,1200.25
            2020-02-01,,-3
            2020-03-01,0,4
            """;

    static Stream<Arguments> dialects() {
        return Stream.of(
                arguments("tabs", TWIN.replace(',', '\t')),
                arguments("semicolons", TWIN.replace(',', ';')),
                arguments("decimal commas", TWIN.replace(',', ';').replace('.', ',')),
                arguments(
                        "decimal commas in quotes",
                        TWIN.replace("1.5", "\"1,5\"").replace("1200.25", "\"1.200,25\"")),
                arguments("thousands commas", TWIN.replace("1200.25", "\"1,200.25\"")),
                arguments("thousands spaces", TWIN.replace(',', '\t').replace("1200.25", "1 200.25")),
                arguments(
                        "percent and currency",
                        TWIN.replace("1.5", "1.5%").replace(",1200", ",$1200").replace("-3", "-$3")),
                arguments("Unicode minus", TWIN.replace("-3", "−3")),
                arguments("Windows line ends", TWIN.replace("\n", "\r\n")),
                arguments("old Mac line ends", TWIN.replace("\n", "\r")),
                arguments("no last line end", TWIN.strip()),
                arguments("trailing separators", TWIN.replace("\n", ",,\n") + ",,,,\n"),
                arguments("padding and quotes", TWIN.replace(",", ", ").replace("Rain", "\"Rain\"")),
                arguments("empty rows", "\n" + TWIN.replace("\n", "\n  \n")),
                arguments("Excel's separator line", "sep=;\n" + TWIN.replace(',', ';')),
                arguments(
                        "a text column",
                        TWIN.replace("\n", ",\"checked,\nby hand\"\n").replaceFirst("\"checked,\nby hand\"", "Remark")),
                arguments("comments", "# by \"us, 2020\n" + TWIN.replace("2020-03", "# new gauge, 5 m\n2020-03")),
                arguments("a commented header", "# " + TWIN),
                arguments("a repeated header", TWIN.replace("2020-03", "time,Rain,Höhe\n2020-03")),
                arguments(
                        "titles and footers",
                        "Annual report\n2020\nStation,4911\n\n" + TWIN + "Total,1.5,1201.25\n\n1) provisional\n"),
                arguments("facts above the header", "Source,ours,theirs\n" + TWIN),
                arguments(
                        "facts below the header",
                        TWIN.replace("time", "").replace("Höhe\n", "Höhe\nDecimals,1,2\nUpdated,2021-05-04,\n")),
                arguments("a unit row", TWIN.replace("Höhe\n", "Höhe\n,mm,m\n")),
                arguments("groups above the names", "When,Values,\n" + TWIN),
                arguments("a sentinel", TWIN.replace(",,", ",-999,")),
                arguments(
                        "row numbers",
                        ",time,Rain,Höhe\n0,2020-01-01,1.5,1200.25\n1,2020-02-01,,-3\n2,2020-03-01,0,4\n"),
                arguments(
                        "R's row names",
                        "\"time\" \"Rain\" \"Höhe\"\n\"1\" 2020-01-01 1.5 1200.25\n\"2\" 2020-02-01 NA -3\n\"3\" 2020-03-01 0 4\n"));
    }

    static Stream<Arguments> layouts() {
        return Stream.of(
                arguments("aligned, with a blank", """
                        Gauge readings of the year
                        time         Rain     Höhe
                        ----------   ----  -------
                        2020-01-01    1.5  1200.25
                        2020-02-01              -3
                        2020-03-01      0        4
                        """),
                arguments("aligned, with names in a comment and none for the time", """
                        # Readings
                        #           Rain     Höhe
                         2020  1     1.5  1200.25
                         2020  2  -99.99       -3
                         2020  3       0        4
                        """),
                arguments(
                        "single spaces", "time Rain Höhe\n2020-01-01 1.5 1200.25\n2020-02-01 NA -3\n2020-03-01 0 4\n"),
                arguments("aligned, under a title of as many words", """
                        Gauge 7, readings
                        Rain        time     Höhe
                         1.5  2020-01-01  1200.25
                          NA  2020-02-01       -3
                           0  2020-03-01        4
                        """),
                arguments("Markdown", """
                        | time | Rain | Höhe |
                        |------|-----:|-----:|
                        | 2020-01-01 | 1.5 | 1200.25 |
                        | 2020-02-01 | | -3 |
                        | 2020-03-01 | 0 | 4 |
                        """),
                arguments(
                        "time last, rows shuffled",
                        "Rain,Höhe,when\n0,4,2020-03-01\n1.5,1200.25,2020-01-01\n,-3,2020-02-01\n"),
                arguments("year and month", "Month,Rain,Year,Höhe\n1,1.5,2020,1200.25\n2,,2020,-3\n3,0,2020,4\n"),
                arguments("the year given once", ";;Rain;Höhe\n2020;Januar;1,5;1200,25\n;Februar;...;-3\n;März;0;4\n"),
                arguments(
                        "year, month and day",
                        "YEAR,MONTH,DAY,Rain,Höhe\n2020,1,1,1.5,1200.25\n2020,2,1,,-3\n2020,3,1,0,4\n"),
                arguments(
                        "times across",
                        "Name,Code,2020M01,2020M02,2020M03,\nRain,R,1.5,:,0,\nHöhe,H,1200.25,-3,4,\nSource: us\n"),
                arguments("long", """
                        date,series,value
                        2020-01-01,Rain,1.5
                        2020-03-01,Rain,0
                        2020-01-01,Höhe,1200.25
                        2020-02-01,Höhe,-3
                        2020-03-01,Höhe,4
                        """));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"dialects", "layouts"})
    void readsLikeTheTwin(String form, String text) {
        assertReadsLikeTheTwin(text.getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"NA", "N/A", "n/a", "NaN", ".", ":", "...", "…", "-", "#N/A", "#DIV/0!", "NULL", "INF"})
    void readsMissingMarkers(String marker) {
        assertReadsLikeTheTwin(TWIN.replace(",,", "," + marker + ",").getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsUnicodeByItsMarkOrByTheOption(String encoding) {
        assertReadsLikeTheTwin(("\uFEFF" + TWIN).getBytes(Charset.forName(encoding)));
        for (String mark : List.of("", "\uFEFF")) {
            byte[] bytes = (mark + TWIN).getBytes(Charset.forName(encoding));
            assertThat(Tables.csv(Tables.read(bytes, ReadOptions.AUTOMATIC.with(Setting.ENCODING, encoding))
                            .table()))
                    .isEqualTo(Tables.csv(Tables.of(TWIN)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void namesTheOptionForWideUnicodeWithNoMark(String encoding) {
        assertThatThrownBy(() -> Tables.read(TWIN.getBytes(Charset.forName(encoding)), ReadOptions.AUTOMATIC))
                .hasMessageContainingAll("byte-order mark", "--encoding");
    }

    @Test
    void aByteOrderMarkOutweighsAStrayByte() {
        byte[] bytes = ("\uFEFF" + TWIN + "# x").getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 1] = (byte) 0xE4;
        assertReadsLikeTheTwin(bytes);
    }

    @Test
    void readsWindows1252AndSaysSo() {
        byte[] bytes = TWIN.replace(",4", ",4 €").getBytes(Charset.forName("windows-1252"));
        assertReadsLikeTheTwin(bytes);
        assertThat(Tables.read(bytes, ReadOptions.AUTOMATIC).notices())
                .singleElement()
                .asString()
                .contains("windows-1252");
    }

    @Test
    void aCleanFileNeedsNoNotice() {
        assertThat(Tables.read("t,a,b\n0,14.847,\n0.5,1.002,\n", ReadOptions.AUTOMATIC)
                        .notices())
                .isEmpty();
        assertThat(Tables.csv(Tables.of("t,a,b\n0,14.847,\n0.5,1.002,\n")))
                .isEqualTo("time,a,b\n0,14.847,\n0.5,1.002,\n");
    }

    @Test
    void aLongFileComesBackUnchanged() {
        String text = IntStream.range(0, 60_000)
                .mapToObj(row -> row + "," + row + ".5," + -row % 7 + ",\n")
                .collect(Collectors.joining("", "time,a,b,c\n", ""));
        assertThat(Tables.csv(Tables.of(text)).equals(text)).isTrue();
    }

    @Test
    void findsUnits() {
        assertThat(units("t,a,b,c\n,[mm],in (%),-\n0,1,2,3\n")).containsExactly("mm", "%", "");
        assertThat(units("t,Rain (mm),share,depth\n0,1,2%,3 m\n1,1,2%,4 m\n")).containsExactly("mm", "%", "m");
        assertThat(units(";A\n;long name\nEinheit;USD\n2020-01-01;1\n")).containsExactly("USD");
    }

    private static List<String> units(String text) {
        return Tables.of(text).columns().stream().map(Column::unit).toList();
    }

    static void assertReadsLikeTheTwin(byte[] bytes) {
        Locale before = Locale.getDefault();
        try {
            for (String language : List.of("en-US", "de-DE", "tr-TR")) {
                Locale.setDefault(Locale.forLanguageTag(language));
                assertThat(Tables.csv(Tables.read(bytes, ReadOptions.AUTOMATIC).table()))
                        .as(language)
                        .isEqualTo(TWIN);
            }
        } finally {
            Locale.setDefault(before);
        }
    }
}
