package org.nmpcgraph.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.nmpcgraph.evidence.Hypothesis;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.graph.Graph;

/** A graph file with all that the window remembers in it. */
public record SavedWork(
        Graph graph,
        List<DataLink> data,
        Optional<LastModel> model,
        List<Scenario> scenarios,
        List<Hypothesis> variants) {
    public SavedWork {
        data = List.copyOf(data);
        scenarios = List.copyOf(scenarios);
        variants = List.copyOf(variants);
    }

    /**
     * Reads the graph, and as much of the rest as is intact: damage there must not lock the user out of the drawing.
     *
     * @param locate finds a data file by its path as written
     * @param warnings is told what was left out
     */
    public static SavedWork read(JsonValue json, Function<String, Path> locate, Consumer<String> warnings) {
        Graph graph = GraphJson.read(json);
        GraphJson.unknownFields(json).ifPresent(warnings);
        List<DataLink> data = new ArrayList<>();
        try {
            json.list("data").forEach(link -> data.add(DataLink.read(link, locate)));
        } catch (InputException damaged) {
            warnings.accept("The graph's list of data files is damaged. " + damaged.getMessage());
        }
        Optional<LastModel> model = Optional.empty();
        try {
            model = json.find("model").map(LastModel::read);
        } catch (InputException damaged) {
            warnings.accept("The saved model is damaged, so calibrate again. " + damaged.getMessage());
        }
        List<Scenario> scenarios = List.of();
        try {
            scenarios = scenariosIn(json);
        } catch (InputException damaged) {
            warnings.accept("The graph's scenarios are damaged. " + damaged.getMessage());
        }
        return new SavedWork(graph, data, model, scenarios, VariantJson.read(json, warnings));
    }

    /** Reads only the scenarios of a graph file. */
    public static List<Scenario> scenariosIn(JsonValue json) {
        FileFormat.GRAPH.require(json);
        return ScenarioJson.readAll(json.list("scenarios"));
    }

    /** The content for a file at the given place. */
    public ObjectNode toJson(Path file) {
        ObjectNode json = GraphJson.write(graph);
        if (!data.isEmpty()) {
            Path folder = file.toAbsolutePath().resolveSibling("").normalize();
            ArrayNode links = json.putArray("data");
            data.forEach(link -> links.add(link.write(folder)));
        }
        if (!scenarios.isEmpty()) {
            json.putArray("scenarios")
                    .addAll(scenarios.stream().map(ScenarioJson::write).toList());
        }
        VariantJson.write(variants, json);
        model.ifPresent(last -> json.set("model", last.write()));
        return json;
    }
}
