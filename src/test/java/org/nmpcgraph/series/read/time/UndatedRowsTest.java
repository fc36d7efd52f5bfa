package org.nmpcgraph.series.read.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmpcgraph.series.read.Reading;
import org.nmpcgraph.series.read.TableReader;
import org.nmpcgraph.series.read.options.ReadOptions;

class UndatedRowsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"year,1971", "half,1970-01-01", "quarter,1969-07-01", "month,1969-03-01", "week,1969-01-13"})
    void aPeriodAndAFirstYearDateRowsThatAreOnlyCounted(String period, String third) throws IOException {
        for (String text : List.of("killed,petrol\n107,0.1\n97,0.3\n102,0.2\n", "t,killed\n1,107\n2,97\n3,102\n")) {
            assertThat(read(text, Map.of("period", period, "first-year", "1969"))
                            .table()
                            .time()
                            .label(2))
                    .isEqualTo(third);
        }
    }

    @Test
    void oneOfTheTwoAloneIsNotIgnoredInSilence() throws IOException {
        assertThat(read("killed\n107\n97\n102\n", Map.of("period", "month")).notices())
                .anyMatch(notice -> notice.contains("give both"));
    }

    private Reading read(String text, Map<String, String> options) throws IOException {
        return TableReader.read(Files.writeString(folder.resolve("rows.csv"), text), new ReadOptions(options));
    }
}
