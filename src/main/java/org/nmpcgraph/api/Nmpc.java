package org.nmpcgraph.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.DataLink;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.files.SavedWork;
import org.nmpcgraph.files.diagram.Answers;
import org.nmpcgraph.files.diagram.DiagramImport;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonValue;
import org.nmpcgraph.files.reading.SavedReadings;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.improvement.FirstDraft;
import org.nmpcgraph.series.read.options.ReadOptions;

/**
 * Reads, checks, calibrates, improves and predicts, as the command line does. Every method throws an {@link InputException}
 * with a message for the user if its input is at fault. All values are immutable and may be shared between threads.
 */
public final class Nmpc {
    private Nmpc() {}

    /** Reads a graph file. The graph may be ill formed. */
    public static NmpcGraph readGraph(Path file) {
        JsonValue json = JsonReader.read(file);
        List<DataLink> links = SavedWork.dataIn(json, file.toAbsolutePath()::resolveSibling, damage -> {});
        SavedReadings readings = SavedWork.readingsIn(json, links);
        return new NmpcGraph(readings.graph(), links, readings.files());
    }

    /** Reads an XMILE, Stella or Vensim diagram. */
    public static NmpcDiagram importDiagram(Path file) {
        return new NmpcDiagram(DiagramImport.read(file), Answers.NONE);
    }

    /** Reads one or more data files and joins them on time. */
    public static NmpcData readData(Path file, Path... more) {
        return readData(Map.of(), file, more);
    }

    /** The same with reading options, named as on the command line but without the dashes: {@code "decimal", "point"}. */
    public static NmpcData readData(Map<String, String> options, Path file, Path... more) {
        return NmpcData.read(SavedReadings.NONE, new ReadOptions(options), file, more);
    }

    /** Like {@link NmpcGraph#improve}, from no graph: any other column may become a driver of the predicted ones. */
    public static NmpcImprovement draft(NmpcData history, String column, String... more) {
        return draft(history, NmpcOptions.defaults(), column, more);
    }

    public static NmpcImprovement draft(NmpcData history, NmpcOptions options, String column, String... more) {
        List<String> predicted =
                Stream.concat(Stream.of(column), Stream.of(more)).toList();
        Graph start = FirstDraft.of(history.table, predicted);
        return new NmpcImprovement(
                start, options.search(start, history.table), DataLink.after(List.of(), history.sources));
    }

    public static NmpcModel readModel(Path file) {
        return new NmpcModel(ModelFile.modelIn(JsonReader.read(file)));
    }
}
