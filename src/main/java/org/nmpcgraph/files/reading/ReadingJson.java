package org.nmpcgraph.files.reading;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.series.read.options.ReadOptions;

/** Reading options in graph and model files. */
public final class ReadingJson {
    private ReadingJson() {}

    /** Those of a model, which stand among its options. */
    public static List<SavedReading> inModel(JsonValue model) {
        return model.get("options").list("reading").stream()
                .map(entry -> new SavedReading(entry.get("file").asText(), Optional.empty(), optionsIn(entry)))
                .toList();
    }

    public static void addToModel(List<SavedReading> readings, ObjectNode model) {
        for (SavedReading reading : readings) {
            ObjectNode entry = model.withObjectProperty("options")
                    .withArrayProperty("reading")
                    .addObject();
            addOptions(reading.options(), entry.put("file", reading.name()));
        }
    }

    public static ReadOptions optionsIn(JsonValue entry) {
        Map<String, String> settings = new HashMap<>();
        entry.find("options")
                .ifPresent(options -> options.asMap().forEach((key, value) -> settings.put(key, value.asText())));
        try {
            return new ReadOptions(settings);
        } catch (InputException unknownOption) {
            throw entry.fault(String.valueOf(unknownOption.getMessage()).replaceFirst("\\.$", ""));
        }
    }

    public static void addOptions(ReadOptions options, ObjectNode entry) {
        options.settings()
                .forEach((key, value) -> entry.withObjectProperty("options").put(key, value));
    }
}
