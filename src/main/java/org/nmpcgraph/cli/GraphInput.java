package org.nmpcgraph.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.nmpcgraph.files.DataLink;
import org.nmpcgraph.files.GraphJson;
import org.nmpcgraph.files.QuestionsJson;
import org.nmpcgraph.files.SavedWork;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.reading.SavedReadings;
import org.nmpcgraph.forecast.question.Questions;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.graph.Graph;

/** A graph file that a command was given. It is parsed once, since it may be a pipe, and its parts are read on demand. */
record GraphInput(Path file, JsonValue json) {
    static GraphInput read(Path file) {
        return new GraphInput(file, JsonReader.read(file));
    }

    Graph graph() {
        return GraphJson.read(json);
    }

    List<Scenario> scenarios() {
        return SavedWork.scenariosIn(json);
    }

    Questions questions(Consumer<String> warnings) {
        return QuestionsJson.read(json, warnings);
    }

    /** A damaged entry is passed over, because the command names its own data. */
    List<DataLink> data() {
        return SavedWork.dataIn(json, file.toAbsolutePath()::resolveSibling, damage -> {});
    }

    SavedReadings readings() {
        return SavedWork.readingsIn(json, data());
    }

    /** These files and those that the graph remembers, none of which a result may replace. */
    List<Path> withOwnFiles(List<Path> others) {
        return Stream.of(others.stream(), Stream.of(file), data().stream().map(DataLink::file))
                .flatMap(files -> files)
                .toList();
    }
}
