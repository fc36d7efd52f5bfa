package org.nmpcgraph.cli;

import java.nio.file.Path;
import java.util.List;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.files.DataLink;
import org.nmpcgraph.files.GraphFile;
import org.nmpcgraph.files.OutputFiles;
import org.nmpcgraph.files.SavedWork;
import org.nmpcgraph.files.reading.DataSource;
import org.nmpcgraph.files.reading.SavedReadings;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.improvement.FirstDraft;
import org.nmpcgraph.improvement.Improvement;
import org.nmpcgraph.improvement.Improver;
import org.nmpcgraph.picture.layout.AutoLayout;
import org.nmpcgraph.series.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "draft", description = "Writes a graph that forecasts some columns, from the data alone.")
@SuppressWarnings("NullAway.Init")
final class DraftCommand implements Runnable {
    @Parameters(arity = "1..*", paramLabel = "DATA", description = "The history. Several files are joined on time.")
    private List<Path> dataFiles;

    @Option(
            names = "--predict",
            required = true,
            paramLabel = "COLUMN",
            description = "A column to forecast; once for each.")
    private List<String> predicted;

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
        OutputFiles.requireUsable(output.file(), dataFiles.get(0), dataFiles);
        List<DataSource> sources = data.sources(dataFiles, SavedReadings.NONE);
        Table table = data.join(sources);
        Improvement draft = Improver.improve(
                steering.appliedTo(holidays.appliedTo(FirstDraft.of(table, predicted)), table),
                table,
                options,
                output.listener());
        Graph graph = AutoLayout.complete(draft.graph());
        GraphFile.write(
                output.file(),
                graph,
                SavedWork.of(graph, DataLink.after(List.of(), sources))
                        .toJson(output.file())
                        .put("view", "simple"));
        output.print(draft, "No other column helps to forecast, so the graph holds the outputs' own dynamics alone.");
    }
}
