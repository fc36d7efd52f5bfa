package org.nmpcgraph.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.graph.Graph;

/**
 * A bundled graph with its data, as listed in {@code sample-graphs/index.json}.
 *
 * @param lesson a sentence on what it teaches
 * @param dataCredit where the data come from, or that they are simulated
 */
public record Sample(String title, String lesson, String dataCredit, String file) {

    public static List<Sample> all() {
        return parse("index.json").asList().stream()
                .map(entry -> new Sample(
                        entry.get("title").asText(),
                        entry.get("lesson").asText(),
                        entry.get("dataCredit").asText(),
                        entry.get("file").asText()))
                .toList();
    }

    /** The graph file, whose data paths are names for {@link #bytesOf}. */
    public JsonValue json() {
        return parse(file);
    }

    public Graph graph() {
        return GraphJson.read(json());
    }

    public static byte[] bytesOf(String name) {
        try (InputStream in = Sample.class.getResourceAsStream("/org/nmpcgraph/samples/" + name)) {
            return Objects.requireNonNull(in, name).readAllBytes();
        } catch (IOException brokenInstallation) {
            throw new UncheckedIOException(brokenInstallation);
        }
    }

    private static JsonValue parse(String name) {
        return JsonReader.parse(new String(bytesOf(name), UTF_8), name);
    }
}
