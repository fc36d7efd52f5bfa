package org.nmpcgraph.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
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

    /** Keeps what another graph file holds beside its drawing, but for a model, which belongs to that drawing. */
    public static void write(Path file, Graph graph, ObjectNode other) {
        ObjectNode json = GraphJson.write(graph);
        json.put(
                "version",
                Math.max(json.path("version").asInt(), other.path("version").asInt()));
        other.properties().stream()
                .filter(field -> !field.getKey().equals("model"))
                .forEach(field -> json.putIfAbsent(field.getKey(), field.getValue()));
        AtomicFile.writeText(file, JsonWriter.write(json));
    }
}
