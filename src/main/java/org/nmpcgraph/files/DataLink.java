package org.nmpcgraph.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.files.reading.DataSource;
import org.nmpcgraph.files.reading.ReadingJson;
import org.nmpcgraph.files.reading.SavedReading;
import org.nmpcgraph.files.reading.SavedReadings;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.read.TableReader;
import org.nmpcgraph.series.read.options.ReadOptions;

/** A data file that a graph file remembers, and how to read it. */
public record DataLink(Path file, ReadOptions options) {
    public DataLink {
        file = file.toAbsolutePath().normalize();
    }

    public String name() {
        return TableReader.nameOf(file);
    }

    public static DataLink to(DataSource source) {
        return new DataLink(source.file(), source.options());
    }

    public static SavedReadings readingsOf(Graph graph, List<DataLink> links) {
        return new SavedReadings(
                graph,
                links.stream()
                        .map(link -> SavedReading.of(link.file, link.options))
                        .toList());
    }

    /**
     * What a graph remembers once it has been made from these sources. Other files take the place of its own only if
     * they have options to pass on.
     */
    public static List<DataLink> after(List<DataLink> links, List<DataSource> sources) {
        Map<Path, DataLink> read = new LinkedHashMap<>();
        sources.stream()
                .filter(source -> Files.isRegularFile(source.file()))
                .forEach(source -> read.put(source.file(), to(source)));
        boolean known = links.stream().map(DataLink::file).toList().containsAll(read.keySet());
        return known || read.values().stream().allMatch(link -> link.options.equals(ReadOptions.AUTOMATIC))
                ? links.stream().map(link -> read.getOrDefault(link.file, link)).toList()
                : List.copyOf(read.values());
    }

    static DataLink read(JsonValue json, Function<String, Path> locate) {
        String path = json.get("path").asText();
        try {
            return new DataLink(locate.apply(path), ReadingJson.optionsIn(json));
        } catch (InvalidPathException impossible) {
            throw json.fault(JsonValue.quote(path) + " is not a path on this system");
        }
    }

    /** The path is relative and has forward slashes, so that a folder of graphs and data can move to any system. */
    ObjectNode write(Path folder) {
        Path path = folder.getRoot().equals(file.getRoot()) ? folder.relativize(file) : file;
        ObjectNode json = JsonWriter.object().put("path", path.toString().replace(File.separatorChar, '/'));
        ReadingJson.addOptions(options, json);
        return json;
    }
}
