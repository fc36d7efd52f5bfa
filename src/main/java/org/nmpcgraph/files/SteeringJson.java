package org.nmpcgraph.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.graph.Steering;

/** A graph's {@link Steering}: the field {@code search}, and {@code locked} in its components. */
final class SteeringJson {
    private static final String SEARCH = "search";

    private SteeringJson() {}

    static Steering read(JsonValue graph) {
        Optional<JsonValue> search = graph.find(SEARCH);
        Map<String, Steering.ColumnUse> columns = new HashMap<>();
        search.flatMap(own -> own.find("columns"))
                .map(JsonValue::asMap)
                .orElse(Map.of())
                .forEach((name, use) -> columns.put(name, use.asEnum(Steering.ColumnUse.class)));
        return new Steering(
                graph.list("components").stream()
                        .filter(component -> component
                                .find("locked")
                                .map(JsonValue::asBoolean)
                                .orElse(false))
                        .map(component -> component.get("id").asText())
                        .collect(Collectors.toSet()),
                columns,
                search.map(own -> own.list("refused")).orElse(List.of()).stream()
                        .map(refusal -> new Steering.Refusal(
                                refusal.get("kind").asText(),
                                refusal.list("subjects").stream()
                                        .map(JsonValue::asText)
                                        .toList(),
                                refusal.text("sentence", "")))
                        .toList());
    }

    /** Into a graph whose components have been written. */
    static void write(Steering steering, ObjectNode graph) {
        graph.get("components").forEach(component -> {
            if (steering.locked().contains(component.get("id").asText())) {
                ((ObjectNode) component).put("locked", true);
            }
        });
        steering.columns()
                .forEach((name, use) -> graph.withObjectProperty(SEARCH)
                        .withObjectProperty("columns")
                        .put(name, JsonWriter.nameOf(use)));
        steering.refusals()
                .forEach(refusal -> write(
                        refusal,
                        graph.withObjectProperty(SEARCH)
                                .withArrayProperty("refused")
                                .addObject()));
    }

    static ObjectNode write(Steering.Refusal refusal, ObjectNode json) {
        refusal.subjects().forEach(json.put("kind", refusal.kind()).putArray("subjects")::add);
        return json.put("sentence", refusal.sentence());
    }
}
