package org.nmpcgraph.cli;

import java.nio.file.Path;
import java.util.List;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.files.DataLink;
import org.nmpcgraph.files.GraphFile;
import org.nmpcgraph.files.OutputFiles;
import org.nmpcgraph.files.SavedWork;
import org.nmpcgraph.files.reading.DataSource;
import org.nmpcgraph.graph.rules.WellFormedness;
import org.nmpcgraph.improvement.Improvement;
import org.nmpcgraph.improvement.Improver;
import org.nmpcgraph.picture.layout.Room;
import org.nmpcgraph.series.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "improve", description = "Writes a graph with the edits that the data support, and lists them.")
@SuppressWarnings("NullAway.Init")
final class ImproveCommand implements Runnable {
    @Parameters(index = "0", paramLabel = "GRAPH", description = "A graph file.")
    private Path graphFile;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "DATA",
            description = "The history. Several files are joined on time.")
    private List<Path> dataFiles;

    @Mixin
    private ImprovementOutput output;

    @Mixin
    private SearchOptions search;

    @Mixin
    private SteeringOptions steering;

    @Mixin
    private HolidayOption holidays;

    @Mixin
    private DataOptions data;

    @Override
    public void run() {
        CalibrationOptions options = search.options();
        GraphInput input = GraphInput.read(graphFile);
        WellFormedness.require(input.graph());
        OutputFiles.requireUsable(output.file(), graphFile, input.withOwnFiles(dataFiles));
        List<DataSource> sources = data.sources(dataFiles, input.readings());
        Table table = data.join(sources);
        Improvement improvement = Improver.improve(
                steering.appliedTo(holidays.appliedTo(input.graph()), table), table, options, output.listener());
        SavedWork work = SavedWork.read(input.json(), graphFile.toAbsolutePath()::resolveSibling, damage -> {});
        GraphFile.write(
                output.file(),
                Room.makeIfPlaced(improvement.graph()),
                work.withData(DataLink.after(work.data(), sources)).toJson(output.file()));
        output.print(improvement, "The data support no edit of this graph.");
    }
}
