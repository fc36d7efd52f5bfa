package org.nmpcgraph.series.spelling;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumericTimeTest {
    private static final String[] SPELLINGS = {
        "2020-02-29",
        "2021-12-31T23:59:59Z",
        "31.01.2020 13:05",
        "1/2/2020 12:05 AM",
        "11/12/1999 1:05:09 PM",
        "2020/1/3 0:00:00.250",
        "2020-01-31T13:05-03:30",
        "2020-01-31 13:05:00+01:00"
    };

    @ParameterizedTest
    @CsvSource({
        "31.01.2020 13:05, DMY, 2020-01-31T13:05:00Z",
        "1/2/2020 12:05 AM, MDY, 2020-01-02T00:05:00Z",
        "2020-01-31Z, YMD, 2020-01-31T00:00:00Z",
        "2020-01-31T13:05:00.250-03:30, DMY, 2020-01-31T16:35:00.250Z"
    })
    void readsTheSpellingsOfLongFiles(String text, DateOrder order, Instant expected) {
        assertThat(NumericTime.parse(text, order).millis()).isEqualTo(expected.toEpochMilli());
    }

    @Test
    void neverDisagreesWithTheGeneralReader() {
        Random random = new Random(1);
        String letters = "00112233456789 -./:+T";
        int read = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            StringBuilder changed = new StringBuilder(SPELLINGS[trial % SPELLINGS.length]);
            for (int edits = random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(changed.length());
                int letter = random.nextInt(letters.length());
                changed.replace(at, at + random.nextInt(2), letters.substring(letter, letter + random.nextInt(2)));
            }
            String text = changed.toString();
            DateOrder order = DateOrder.values()[random.nextInt(3)];
            WrittenTime quick = NumericTime.parse(text, order);
            if (quick != null) {
                read++;
                assertThat(quick).as(text).isEqualTo(WrittenTime.inAnySpelling(text, order));
            }
        }
        assertThat(read).isGreaterThan(5000);
    }
}
