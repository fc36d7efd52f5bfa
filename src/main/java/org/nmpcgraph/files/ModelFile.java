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
import org.nmpcgraph.files.reading.ReadingJson;
import org.nmpcgraph.series.Table;

/** Reads and writes model files. Both throw an {@code InputException} that names the file and the cause. */
public final class ModelFile {
    private ModelFile() {}

    public static CalibratedModel read(Path file) {
        return modelIn(JsonReader.read(file)).calibrated();
    }

    /** The model in a model file's content, with its reading options. */
    public static LastModel modelIn(JsonValue json) {
        return new LastModel(ModelJson.read(json), Optional.empty(), ReadingJson.inModel(json));
    }

    /** With no reading options and no rows of data. */
    public static void write(Path file, CalibratedModel model) {
        write(file, new LastModel(model, Optional.empty()), Optional.empty());
    }

    /** The file holds rows of data only if it is given a history, which the user must have asked for. */
    public static void write(Path file, LastModel model, Optional<Table> history) {
        ObjectNode json = ModelJson.write(model.calibrated());
        ReadingJson.addToModel(model.readings(), json);
        history.ifPresent(
                rows -> json.set("history", HistoryJson.write(model.model().graph(), rows)));
        AtomicFile.writeText(file, JsonWriter.write(json));
    }

    /** The history in a model file's content, if it has one. */
    public static Optional<Table> historyIn(JsonValue json) {
        return json.find("history").map(HistoryJson::read);
    }
}
