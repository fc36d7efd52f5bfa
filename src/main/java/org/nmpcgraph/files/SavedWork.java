package org.nmpcgraph.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.nmpcgraph.evidence.Hypothesis;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.files.reading.ReadingJson;
import org.nmpcgraph.files.reading.SavedReadings;
import org.nmpcgraph.forecast.question.Questions;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.GraphView;

/** A graph file with all that the window remembers in it. */
public record SavedWork(
        Graph graph,
        List<DataLink> data,
        Optional<LastModel> model,
        List<Scenario> scenarios,
        Questions questions,
        List<Hypothesis> variants,
        GraphView view) {
    public SavedWork {
        data = List.copyOf(data);
        scenarios = List.copyOf(scenarios);
        variants = List.copyOf(variants);
    }

    /** With no thresholds or goals, to open in the full notation. */
    public SavedWork(
            Graph graph,
            List<DataLink> data,
            Optional<LastModel> model,
            List<Scenario> scenarios,
            List<Hypothesis> variants) {
        this(graph, data, model, scenarios, Questions.NONE, variants, GraphView.FULL);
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
        List<DataLink> data = dataIn(json, locate, warnings);
        Optional<LastModel> model = new Salvage("The saved model is damaged, so calibrate again.", warnings)
                .of(() -> json.find("model").map(LastModel::read), Optional.empty());
        List<Scenario> scenarios =
                new Salvage("The graph's scenarios are damaged.", warnings).of(() -> scenariosIn(json), List.of());
        GraphView view = new Salvage("The graph's view is damaged.", warnings)
                .of(
                        () -> json.find("view")
                                .map(name -> name.asEnum(GraphView.class))
                                .orElse(GraphView.FULL),
                        GraphView.FULL);
        return new SavedWork(
                graph,
                data,
                model,
                scenarios,
                QuestionsJson.read(json, warnings),
                VariantJson.read(json, warnings),
                view);
    }

    /** Reads only the intact entries of a graph file's list of data files. */
    public static List<DataLink> dataIn(JsonValue json, Function<String, Path> locate, Consumer<String> warnings) {
        return new Salvage("The graph's list of data files is damaged.", warnings)
                .entries(json, "data", link -> DataLink.read(link, locate));
    }

    /** How a graph file's data are read: as its list of files says, and else as its model's history was. */
    public static SavedReadings readingsIn(JsonValue json, List<DataLink> data) {
        return DataLink.readingsOf(GraphJson.read(json), data)
                .over(new Salvage("", damage -> {})
                        .of(() -> json.find("model").map(ReadingJson::inModel).orElse(List.of()), List.of()));
    }

    /** A graph with nothing but its data files. */
    public static SavedWork of(Graph graph, List<DataLink> data) {
        return new SavedWork(graph, data, Optional.empty(), List.of(), List.of());
    }

    public SavedWork withData(List<DataLink> newData) {
        return new SavedWork(graph, newData, model, scenarios, questions, variants, view);
    }

    /** Reads only the scenarios of a graph file. */
    public static List<Scenario> scenariosIn(JsonValue json) {
        FileFormat.GRAPH.require(json);
        return ScenarioJson.readAll(json.list("scenarios"));
    }

    /** The content for a file at the given place. */
    public ObjectNode toJson(Path file) {
        ObjectNode json = GraphJson.write(graph);
        if (view != GraphView.FULL) {
            json.put("view", JsonWriter.nameOf(view));
        }
        if (!data.isEmpty()) {
            Path folder = file.toAbsolutePath().resolveSibling("").normalize();
            ArrayNode links = json.putArray("data");
            data.forEach(link -> links.add(link.write(folder)));
        }
        if (!scenarios.isEmpty()) {
            json.putArray("scenarios")
                    .addAll(scenarios.stream().map(ScenarioJson::write).toList());
        }
        if (ScenarioJson.needsSecondVersion(scenarios)) {
            json.setAll(FileFormat.GRAPH.header(2));
        }
        QuestionsJson.write(questions, json);
        VariantJson.write(variants, json);
        model.ifPresent(last -> json.set("model", last.write()));
        return json;
    }
}
