package org.nmpcgraph.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.evidence.GraphEvaluation;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.files.model.ModelJson;
import org.nmpcgraph.model.Equations;
import org.nmpcgraph.model.Systems;

class ModelFileTest {
    private static final CalibratedModel CALIBRATED = GraphEvaluation.run(
            Systems.storeGraph(),
            Systems.store().history(Equations.times(60, 1), 0.05, 1),
            CalibrationOptions.defaults().withSeed(7).withTimeLimit(Duration.ofHours(1)),
            CalibrationListener.SILENT);

    @TempDir
    Path folder;

    private CalibratedModel reread(JsonNode json) {
        Path file = folder.resolve("store.model.json");
        AtomicFile.writeText(file, JsonWriter.write(json));
        return ModelFile.read(file);
    }

    @Test
    void aModelComesBackWhole() {
        CalibratedModel read = reread(ModelJson.write(CALIBRATED));

        assertThat(ModelJson.write(read)).isEqualTo(ModelJson.write(CALIBRATED));
        assertThat(read.options()).isEqualTo(CALIBRATED.options());
        assertThat(read.summary()).isEqualTo(CALIBRATED.summary());
        assertThat(read.assessment()).isEqualTo(CALIBRATED.assessment());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /members/0/functions/in | coefficients | 1 | need
            /members/0/functions/in | knots        | 1 | must be a list
            /members/0/functions    | out          |   | "out" is missing
            /members/0/initialState | fill         |   | "fill" is missing
            /uncertainty/Level      | horizons     | 0 | above 0
            /scales                 | net          |   | "net" is missing
            """)
    void damageIsRefusedWithItsPlace(String place, String field, Double onlyItem, String cause) {
        ObjectNode json = ModelJson.write(CALIBRATED);
        ObjectNode parent = (ObjectNode) json.at(place);
        parent.set(field, onlyItem == null ? null : JsonWriter.array(onlyItem));

        assertThatThrownBy(() -> reread(json))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("store.model.json", "line", cause);
    }

    @Test
    void aFunctionThatRunsAgainstItsArrowIsRefused() {
        ObjectNode json = ModelJson.write(CALIBRATED);
        ((ArrayNode) json.at("/members/0/functions/in/coefficients")).set(0, 1e9);

        assertThatThrownBy(() -> reread(json))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("against its indicator arrow");
    }
}
