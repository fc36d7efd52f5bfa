package org.nmpcgraph.files;

import java.nio.file.Path;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.graph.Graph;

/** The drawing in a {@code *.nmpc.json} file. */
public final class GraphFile {
    private GraphFile() {}

    public static Graph read(Path file) {
        return GraphJson.read(JsonReader.read(file));
    }

    public static void write(Path file, Graph graph) {
        AtomicFile.writeText(file, JsonWriter.write(GraphJson.write(graph)));
    }
}
