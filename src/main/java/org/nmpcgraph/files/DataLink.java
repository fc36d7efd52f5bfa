package org.nmpcgraph.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.json.JsonWriter;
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

    static DataLink read(JsonValue json, Function<String, Path> locate) {
        String path = json.get("path").asText();
        Map<String, String> settings = new HashMap<>();
        json.find("options")
                .ifPresent(options -> options.asMap().forEach((key, value) -> settings.put(key, value.asText())));
        try {
            return new DataLink(locate.apply(path), new ReadOptions(settings));
        } catch (InvalidPathException impossible) {
            throw json.fault(JsonValue.quote(path) + " is not a path on this system");
        } catch (InputException unknownOption) {
            throw json.fault(String.valueOf(unknownOption.getMessage()).replaceFirst("\\.$", ""));
        }
    }

    /** The path is relative and has forward slashes, so that a folder of graphs and data can move to any system. */
    ObjectNode write(Path folder) {
        Path path = folder.getRoot().equals(file.getRoot()) ? folder.relativize(file) : file;
        ObjectNode json = JsonWriter.object().put("path", path.toString().replace(File.separatorChar, '/'));
        if (!options.settings().isEmpty()) {
            options.settings().forEach(json.putObject("options")::put);
        }
        return json;
    }
}
