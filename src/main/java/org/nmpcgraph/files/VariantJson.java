package org.nmpcgraph.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.nmpcgraph.evidence.Hypothesis;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.json.JsonValue;

/** The variants in a graph file: each is a name and a whole graph. */
final class VariantJson {
    private static final String FIELD = "variants";

    private VariantJson() {}

    /** A damaged variant is left out with a warning, and does not take the others with it. */
    static List<Hypothesis> read(JsonValue file, Consumer<String> warnings) {
        List<Hypothesis> variants = new ArrayList<>();
        Consumer<Runnable> guarded = step -> {
            try {
                step.run();
            } catch (InputException damaged) {
                warnings.accept("A kept variant of the graph is damaged. " + damaged.getMessage());
            }
        };
        guarded.accept(() -> file.list(FIELD).forEach(json -> guarded.accept(() -> variants.add(readOne(json)))));
        return variants;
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
