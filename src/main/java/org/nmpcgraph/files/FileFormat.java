package org.nmpcgraph.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Optional;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.json.JsonWriter;

/** The application's own JSON formats, told apart by their first two fields. */
public enum FileFormat {
    GRAPH("nmpc-graph", "graph", ".nmpc.json", 3),
    MODEL("nmpc-model", "model", ".model.json", 3);

    private final int latestVersion;

    private final String tag;
    private final String noun;
    private final String extension;

    FileFormat(String tag, String noun, String extension, int latestVersion) {
        this.latestVersion = latestVersion;
        this.tag = tag;
        this.noun = noun;
        this.extension = extension;
    }

    public static Optional<FileFormat> of(JsonValue root) {
        String tag = root.isObject() ? root.text("format", "") : "";
        return Arrays.stream(values()).filter(format -> format.tag.equals(tag)).findFirst();
    }

    public String extension() {
        return extension;
    }

    /** A new object that holds the format and the version. */
    public ObjectNode header() {
        return header(latestVersion);
    }

    /** The same for content that an earlier version holds, so that older releases still open it. */
    ObjectNode header(int version) {
        return JsonWriter.object().put("format", tag).put("version", version);
    }

    /** Refuses another format and a newer version. */
    public void require(JsonValue root) {
        FileFormat found = of(root).orElseThrow(
                        () -> root.fault("this is not a " + noun + " file, which has \"format\": \"" + tag + "\""));
        if (found != this) {
            throw root.get("format").fault("this is a " + found.noun + " file, but a " + noun + " file is needed");
        }
        JsonValue version = root.get("version");
        if (version.asNumber() > latestVersion) {
            throw version.fault("the file has a newer format version than " + latestVersion
                    + ", the last that this release reads. Update NMPC Graph Studio to open it");
        }
        if (version.asNumber() < 1) {
            throw version.fault("there is no format version before 1");
        }
    }
}
