package org.nmpcgraph.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.law.Law;

/** A link's {@code formula} and {@code constants}. A formula with a mistake reads like any other. */
final class LawJson {
    private LawJson() {}

    static @Nullable Law read(JsonValue component) {
        Map<String, Range> known = new HashMap<>();
        component
                .find("constants")
                .map(JsonValue::asMap)
                .orElse(Map.of())
                .forEach((name, value) -> known.put(name, rangeIn(value)));
        known.values().removeIf(Range.UNBOUNDED::equals);
        String text = component.text("formula", "");
        return text.isBlank() && known.isEmpty() ? null : new Law(text, known);
    }

    private static Range rangeIn(JsonValue json) {
        if (json.isObject()) {
            return new Range(
                    json.find("min").map(JsonValue::asNumber).orElse(Double.NEGATIVE_INFINITY),
                    json.find("max").map(JsonValue::asNumber).orElse(Double.POSITIVE_INFINITY));
        }
        return json.isNull() ? Range.UNBOUNDED : new Range(json.asNumber(), json.asNumber());
    }

    static void write(Law law, ObjectNode component) {
        component.put("formula", law.text());
        law.known().forEach((name, range) -> {
            ObjectNode constants = component.withObjectProperty("constants");
            if (law.isGiven(name)) {
                constants.put(name, range.min());
            } else {
                writeRange(range, constants.putObject(name));
            }
        });
    }

    static void writeRange(Range range, ObjectNode json) {
        if (Double.isFinite(range.min())) {
            json.put("min", range.min());
        }
        if (Double.isFinite(range.max())) {
            json.put("max", range.max());
        }
    }
}
