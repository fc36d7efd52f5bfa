package org.nmpcgraph.series.read.time;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmpcgraph.series.Tables;
import org.nmpcgraph.series.read.Reading;

class EpochCountsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time      | 1700000040          | 1700000100          | 2023-11-14T22:14Z 2023-11-14T22:15Z | as Unix times
            time      | 1700000040000       | 1700000100000       | 2023-11-14T22:14Z 2023-11-14T22:15Z | as Unix times
            time_us   | 1700000040000000    | 1700000100000000    | 2023-11-14T22:14Z 2023-11-14T22:15Z | as Unix times
            time      | 1700000040000000000 | 1700000100000000000 | 2023-11-14T22:14Z 2023-11-14T22:15Z | as Unix times
            time      | 1700000040000100    | 1700000040000200    | 1700000040000100 1700000040000200   | a millisecond
            time (ns) | 1700000040          | 1700000100          | 1700000040 1700000100               |
            time      | 170000004           | 170000010           | 170000004 170000010                 |
            Week      | 44564               | 44571               | 2022-01-03 2022-01-10               | as spreadsheet dates
            period    | 44562               | 44593               | 2022-01-01 2022-02-01               | as spreadsheet dates
            month     | 44592               | 44620               | 2022-01-31 2022-02-28               | as spreadsheet dates
            day       | 44564               | 44565               | 44564 44565                         | from 2022-01-03
            time_s    | 44564               | 44565               | 44564 44565                         |
            time      | 48:00:00            | 00:00:00            | 0 172800                            |
            """)
    void readsDatesOnlyWhereHeaderAndNumbersShowThem(
            String header, String first, String second, String times, String notice) {
        Reading reading = Tables.readLines(header + ",x / " + first + ",1 / " + second + ",2");
        assertThat(Tables.times(reading.table())).isEqualTo(times);
        assertThat(reading.notices().stream().filter(sentence -> sentence.startsWith("The numbers")))
                .hasSize(notice == null ? 0 : 1)
                .allMatch(sentence -> sentence.contains(notice));
    }
}
