package org.nmpcgraph.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Optional;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.files.model.HistoryJson;
import org.nmpcgraph.files.model.ModelJson;
import org.nmpcgraph.series.Table;

/** Reads and writes model files. Both throw an {@code InputException} that names the file and the cause. */
public final class ModelFile {
    private ModelFile() {}

    public static CalibratedModel read(Path file) {
        return ModelJson.read(JsonReader.read(file));
    }

    public static void write(Path file, CalibratedModel model) {
        AtomicFile.writeText(file, JsonWriter.write(ModelJson.write(model)));
    }

    /** Adds the history that the model was calibrated on, unless that is very long. */
    public static void write(Path file, CalibratedModel model, Table history) {
        ObjectNode json = ModelJson.write(model);
        HistoryJson.write(model.model().graph(), history).ifPresent(rows -> json.set("history", rows));
        AtomicFile.writeText(file, JsonWriter.write(json));
    }

    /** The history in a model file's content, if it has one. */
    public static Optional<Table> historyIn(JsonValue json) {
        return json.find("history").map(HistoryJson::read);
    }
}
