package org.nmpcgraph.files;

import java.nio.file.Path;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonWriter;

/** Reads and writes model files. Both throw an {@code InputException} that names the file and the cause. */
public final class ModelFile {
    private ModelFile() {}

    public static CalibratedModel read(Path file) {
        return ModelJson.read(JsonReader.read(file));
    }

    public static void write(Path file, CalibratedModel model) {
        AtomicFile.writeText(file, JsonWriter.write(ModelJson.write(model)));
    }
}
