package org.nmpcgraph.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.nmpcgraph.calibration.CalibrationOptions;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.GraphFile;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.improvement.Improver;
import org.nmpcgraph.improvement.SearchListener;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.read.DataFiles;
import org.nmpcgraph.series.read.TableReader;
import org.nmpcgraph.series.read.options.ReadOptions;

/**
 * Reads, checks, calibrates, improves and predicts, as the command line does. Every method throws an {@link InputException}
 * with a message for the user if its input is at fault. All values are immutable and may be shared between threads.
 */
public final class Nmpc {
    private Nmpc() {}

    /** Reads a graph file. The graph may be ill formed. */
    public static NmpcGraph readGraph(Path file) {
        return new NmpcGraph(GraphFile.read(file));
    }

    /** Reads one or more data files and joins them on time. */
    public static NmpcData readData(Path file, Path... more) {
        List<String> notices = new ArrayList<>();
        Table table = DataFiles.read(
                Stream.concat(Stream.of(file), Stream.of(more)).toList(),
                each -> TableReader.read(each, ReadOptions.AUTOMATIC),
                notices::add);
        return new NmpcData(table, notices);
    }

    /** Like {@link NmpcGraph#improve}, from no graph: any other column may become a driver of the predicted ones. */
    public static NmpcImprovement draft(NmpcData history, String column, String... more) {
        List<String> predicted =
                Stream.concat(Stream.of(column), Stream.of(more)).toList();
        return new NmpcImprovement(
                Improver.draft(history.table, predicted, CalibrationOptions.defaults(), SearchListener.QUIET));
    }

    public static NmpcModel readModel(Path file) {
        return new NmpcModel(ModelFile.read(file));
    }
}
