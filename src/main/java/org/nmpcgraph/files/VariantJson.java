package org.nmpcgraph.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Consumer;
import org.nmpcgraph.evidence.Hypothesis;
import org.nmpcgraph.files.json.JsonValue;

/** The variants in a graph file: each is a name and a whole graph. */
final class VariantJson {
    private static final String FIELD = "variants";

    private VariantJson() {}

    static List<Hypothesis> read(JsonValue file, Consumer<String> warnings) {
        return new Salvage("A kept variant of the graph is damaged.", warnings)
                .entries(file, FIELD, VariantJson::readOne);
    }

    static void write(List<Hypothesis> variants, ObjectNode file) {
        if (!variants.isEmpty()) {
            ArrayNode list = file.putArray(FIELD);
            variants.forEach(variant ->
                    list.addObject().put("name", variant.name()).set("graph", GraphJson.write(variant.graph())));
        }
    }

    private static Hypothesis readOne(JsonValue json) {
        return new Hypothesis(json.get("name").asText(), GraphJson.read(json.get("graph")));
    }
}
