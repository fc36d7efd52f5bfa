package org.nmpcgraph.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.DataLink;
import org.nmpcgraph.files.FileFormat;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.files.ModelJson;
import org.nmpcgraph.files.SavedWork;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TableJoin;
import org.nmpcgraph.series.read.Reading;
import org.nmpcgraph.series.read.TableReader;

/**
 * What a graph or model file has to export.
 *
 * @param data reads the data that the file holds or remembers, which not every export needs
 */
record ExportSource(
        Graph graph,
        Optional<LastModel> model,
        List<Scenario> scenarios,
        List<Path> dataFiles,
        Supplier<Optional<Table>> data) {

    static ExportSource read(Path file, Consumer<String> notices) {
        JsonValue json = JsonReader.read(file);
        if (FileFormat.of(json).equals(Optional.of(FileFormat.MODEL))) {
            LastModel model = new LastModel(ModelJson.read(json), Optional.empty());
            return new ExportSource(model.model().graph(), Optional.of(model), List.of(), List.of(), () -> {
                Optional<Table> history = ModelFile.historyIn(json);
                history.ifPresent(
                        table -> notices.accept("No DATA was given, so the history in the model file is used."));
                return history;
            });
        }
        SavedWork work = SavedWork.read(json, file.toAbsolutePath()::resolveSibling, notices);
        return new ExportSource(
                work.graph(),
                work.model(),
                work.scenarios(),
                work.data().stream().map(DataLink::file).toList(),
                () -> remembered(work.data(), notices));
    }

    private static Optional<Table> remembered(List<DataLink> links, Consumer<String> notices) {
        List<TableJoin.Part> parts = new ArrayList<>();
        for (DataLink link : links) {
            // A graph from someone else may name a device or a pipe, which could be read for ever.
            if (!Files.isRegularFile(link.file())) {
                throw new InputException(
                        "The graph's data file " + link.file() + " is missing. Name the DATA after FILE.");
            }
            notices.accept("No DATA was given, so the graph's own " + link.name() + " is used.");
            Reading reading = TableReader.read(link.file(), link.options());
            reading.notices().forEach(notice -> notices.accept(link.name() + ": " + notice));
            parts.add(new TableJoin.Part(link.name(), reading.table()));
        }
        return parts.isEmpty() ? Optional.empty() : Optional.of(TableJoin.of(parts, notices));
    }
}
