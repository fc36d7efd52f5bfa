package org.nmpcgraph.ui.canvas;

import java.util.Map;
import java.util.Optional;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.nmpcgraph.files.GraphJson;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.graph.Graph;

/** Components on the system's clipboard, as the text of a graph file, so that they can go to another window. */
public final class GraphClipboard {
    private static final DataFormat FORMAT = new DataFormat("application/x-nmpc-graph");

    private GraphClipboard() {}

    static void put(Graph excerpt) {
        Clipboard.getSystemClipboard().setContent(Map.of(FORMAT, JsonWriter.write(GraphJson.write(excerpt))));
    }

    public static boolean isFilled() {
        return Clipboard.getSystemClipboard().hasContent(FORMAT);
    }

    static Optional<Graph> get() {
        return Clipboard.getSystemClipboard().getContent(FORMAT) instanceof String text
                ? Optional.of(GraphJson.read(JsonReader.parse(text, "The clipboard")))
                : Optional.empty();
    }
}
