package org.nmpcgraph.files.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.model.Uncertainty;

class UncertaintyJsonTest {
    private static final String REQUIRED = """
            "measurementNoise": 1, "drift": 0, "horizons": [1], "errors": [2], "growth": 0""";
    private static final String WHOLE = REQUIRED + """
            , "profile": {"levels": [10, 20], "factors": [2, 1]}, "disagreementWeight": 3""";

    @TempDir
    private Path folder;

    private Uncertainty read(String text) throws IOException {
        return UncertaintyJson.read(JsonReader.read(Files.writeString(folder.resolve("model.json"), text)));
    }

    @Test
    void withoutTheOptionalFieldsErrorAndDisagreementSimplyAdd() throws IOException {
        assertThat(read("{" + REQUIRED + "}").varianceAt(1, 15, 0, 5)).isEqualTo(4 + 5);
    }

    @Test
    void theProfileAndTheWeightAreReadAndWritten() throws IOException {
        Uncertainty saved = read(JsonWriter.write(UncertaintyJson.write(read("{" + WHOLE + "}"))));

        assertThat(saved.varianceAt(1, 15, 0, 5)).isEqualTo(3 * 3 + 3 * 5);
        assertThat(saved.varianceAt(1, -99, 0, 0)).isEqualTo(4 * 4);
    }

    @Test
    void aModelSavedWithoutItsNoveltyKeepsAQuarterOfTheDistanceBeyondWhatItSaw() throws IOException {
        String seen = "{" + REQUIRED + ", \"seen\": {\"min\": 0, \"max\": 10}";
        Uncertainty saved = read(JsonWriter.write(UncertaintyJson.write(read(seen + ", \"novelty\": 0.5}"))));

        assertThat(read(seen + "}").varianceAt(1, 22, 0, 0)).isEqualTo(4 + 3 * 3);
        assertThat(saved.varianceAt(1, 22, 0, 0)).isEqualTo(4 + 6 * 6);
    }

    @Test
    void aModelSavedWithoutItsDoubtOfChangesHasNone() throws IOException {
        Uncertainty saved =
                read(JsonWriter.write(UncertaintyJson.write(read("{" + REQUIRED + ", \"changeInDoubt\": 0.5}"))));

        assertThat(read("{" + REQUIRED + "}").varianceAt(1, 15, -6, 0)).isEqualTo(4);
        assertThat(saved.varianceAt(1, 15, -6, 0)).isEqualTo(4 + 3 * 3);
    }

    @Test
    void levelsOutOfOrderAreRefused() {
        assertThatThrownBy(() -> read("{" + WHOLE.replace("20", "5") + "}"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("ascending levels");
    }
}
