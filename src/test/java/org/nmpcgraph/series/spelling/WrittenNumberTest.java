package org.nmpcgraph.series.spelling;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmpcgraph.series.spelling.WrittenNumber.Mark;

class WrittenNumberTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            +0.5         | 0.5       | POINT              | ""
            ,5           | 0.5       | COMMA              | ""
            0.123        | 0.123     | POINT              | ""
            1234,567     | 1234.567  | COMMA              | ""
            14.847       | 14.847    | POINT_OR_THOUSANDS | ""
            -14,847      | -14.847   | COMMA_OR_THOUSANDS | ""
            1.234E+03    | 1234      | POINT              | ""
            1.5D-2       | 0.015     | POINT              | ""
            1.234.567    | 1234567   | COMMA              | ""
            1.234,5      | 1234.5    | COMMA              | ""
            1,234.5      | 1234.5    | POINT              | ""
            12,34,567    | 1234567   | POINT              | ""
            1 234,567    | 1234.567  | COMMA              | ""
            1’234        | 1234      | NONE               | ""
            −3.5         | -3.5      | POINT              | ""
            3.5-         | -3.5      | POINT              | ""
            ($1,200.50)  | -1200.5   | POINT              | $
            -€4          | -4        | NONE               | €
            4,5 €        | 4.5       | COMMA              | €
            USD 4        | 4         | NONE               | USD
            12.5 %       | 12.5      | POINT              | %
            21°C         | 21        | NONE               | °C
            １２．５         | 12.5      | POINT              | ""
            TRUE         | 1         | NONE               | ""
            """)
    void reads(String text, double value, Mark mark, String unit) {
        assertThat(WrittenNumber.parse(text)).isEqualTo(new WrittenNumber(value, mark, unit));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,23,4", "1.2.3", "12 34", "12¹", "--1", "(-1)", "1e", "1e999", "5f", "0x10", "1-2", "<0.1", "about 5",
                "1,"
            })
    void refuses(String text) {
        assertThat(WrittenNumber.parse(text)).isNull();
    }

    @Property(seed = "5", tries = 2000)
    void readsBackExactlyWhatIsWritten(@ForAll long bits, @ForAll int digits, @ForAll byte scale) {
        for (double value : new double[] {Double.longBitsToDouble(bits), digits / Math.pow(10, scale % 12)}) {
            if (Double.isFinite(value)) {
                assertThat(WrittenNumber.parse(PlainNumber.format(value)).value())
                        .isEqualTo(value + 0.0);
            }
        }
    }
}
