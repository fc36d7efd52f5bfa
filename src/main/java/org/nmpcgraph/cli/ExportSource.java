package org.nmpcgraph.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.nmpcgraph.files.DataLink;
import org.nmpcgraph.files.FileFormat;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.files.SavedWork;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.reading.SavedReadings;
import org.nmpcgraph.forecast.question.Questions;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.GraphView;
import org.nmpcgraph.series.Table;

/**
 * What a graph or model file has to export.
 *
 * @param data the files that a graph file remembers
 * @param history reads the data that a model file holds, which not every export needs
 */
record ExportSource(
        Graph graph,
        GraphView view,
        Optional<LastModel> model,
        List<Scenario> scenarios,
        Questions questions,
        List<DataLink> data,
        Supplier<Optional<Table>> history) {

    static ExportSource read(Path file, Consumer<String> notices) {
        JsonValue json = JsonReader.read(file);
        if (FileFormat.of(json).equals(Optional.of(FileFormat.MODEL))) {
            LastModel model = ModelFile.modelIn(json);
            return new ExportSource(
                    model.model().graph(),
                    GraphView.FULL,
                    Optional.of(model),
                    List.of(),
                    Questions.NONE,
                    List.of(),
                    () -> ModelFile.historyIn(json));
        }
        SavedWork work = SavedWork.read(json, file.toAbsolutePath()::resolveSibling, notices);
        return new ExportSource(
                work.graph(),
                work.view(),
                work.model(),
                work.scenarios(),
                work.questions(),
                work.data(),
                Optional::empty);
    }

    SavedReadings readings() {
        return DataLink.readingsOf(graph, data)
                .over(model.map(LastModel::readings).orElse(List.of()));
    }
}
