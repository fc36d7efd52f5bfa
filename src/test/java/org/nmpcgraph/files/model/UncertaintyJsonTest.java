package org.nmpcgraph.files.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.model.Uncertainty;
import org.nmpcgraph.model.structure.BoxCox;

class UncertaintyJsonTest {
    private static final String REQUIRED = "\"horizons\": [1, 4], \"errors\": [2, 3], \"growth\": 0.5";

    @TempDir
    private Path folder;

    private Uncertainty read(String text) throws IOException {
        return UncertaintyJson.read(
                JsonReader.read(Files.writeString(folder.resolve("model.json"), text)), new Scale(50, 10));
    }

    @Test
    void anOlderModelHasPlainErrorsOfWhichHalfStays() throws IOException {
        Uncertainty older = read("{" + REQUIRED + "}");

        assertThat(older.scale()).isEqualTo(BoxCox.PLAIN);
        assertThat(older.errorAt(16)).isEqualTo(6);
        assertThat(older.correlations()).containsExactly(0.5);
    }

    @Test
    void theScaleAndTheCorrelationsAreReadAndWritten() throws IOException {
        Uncertainty given = read("{" + REQUIRED + ", \"power\": 0.5, \"offset\": 1, \"correlations\": [0.8, 0.1]}");

        Uncertainty saved = read(JsonWriter.write(UncertaintyJson.write(given)));

        assertThat(saved.scale()).isEqualTo(new BoxCox(0.5, 1));
        assertThat(saved.correlations()).containsExactly(0.8, 0.1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"[1, 4] | [4, 1] | ascending", "[2, 3] | [2, 1e300] | column 36", "0.5 | 1e9 | column 50"})
    void anAbsurdNumberIsRefusedWithItsPlace(String sound, String absurd, String named) {
        assertThatThrownBy(() -> read("{" + REQUIRED.replace(sound, absurd) + "}"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(named);
    }
}
