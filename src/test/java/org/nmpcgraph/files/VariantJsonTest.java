package org.nmpcgraph.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmpcgraph.evidence.Hypothesis;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.graph.Sketch;

class VariantJsonTest {
    private static final List<Hypothesis> VARIANTS =
            List.of(new Hypothesis("<b>&\"", Sketch.soil()), new Hypothesis("Stores", Sketch.stores(2)));

    private final List<String> warnings = new ArrayList<>();
    private final ObjectNode json = GraphJson.write(Sketch.soil());

    @TempDir
    private Path folder;

    @Test
    void variantsComeBackAsTheyWereSaved() throws IOException {
        VariantJson.write(VARIANTS, json);

        assertThat(reopened().variants()).isEqualTo(VARIANTS);
        assertThat(reopened().toJson(folder.resolve("copy.json"))).isEqualTo(json);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aDamagedVariantCostsOnlyItself() throws IOException {
        VariantJson.write(VARIANTS, json);
        ((ObjectNode) json.at("/variants/0/graph")).remove("components");

        assertThat(reopened().variants()).containsExactly(VARIANTS.get(1));
        assertThat(warnings).singleElement().asString().contains("variant", "components");
    }

    private SavedWork reopened() throws IOException {
        Path file = Files.writeString(folder.resolve("soil.nmpc.json"), JsonWriter.write(json));
        return SavedWork.read(JsonReader.read(file), folder::resolve, warnings::add);
    }
}
