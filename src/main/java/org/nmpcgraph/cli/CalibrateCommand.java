package org.nmpcgraph.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.evidence.GraphEvaluation;
import org.nmpcgraph.evidence.LearnedConstant;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.files.OutputFiles;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.files.model.HistoryJson;
import org.nmpcgraph.files.model.SummaryJson;
import org.nmpcgraph.files.reading.DataSource;
import org.nmpcgraph.files.reading.SavedReading;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.rules.WellFormedness;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.picture.table.ErrorsTable;
import org.nmpcgraph.picture.table.LinkEffect;
import org.nmpcgraph.series.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "calibrate",
        description = "Learns a graph's functions from history, and says whether the data support it.")
@SuppressWarnings("NullAway.Init")
final class CalibrateCommand implements Runnable {
    private static final String NEXT_STEP =
            "The graph may only lack a part. To look for a better one, run: improve GRAPH DATA... --out GRAPH";

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "GRAPH", description = "A graph file.")
    private Path graphFile;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "DATA",
            description = "The history. Several files are joined on time.")
    private List<Path> dataFiles;

    @Option(names = "--out", required = true, paramLabel = "MODEL", description = "The model file to write.")
    private Path modelFile;

    @Option(
            names = "--with-data",
            description = "Put the rows of the columns that the graph reads into the model file.")
    private boolean withData;

    @Option(names = "--json", description = "Print the summary as JSON.")
    private boolean json;

    @Mixin
    private MethodOptions method;

    @Mixin
    private HolidayOption holidays;

    @Mixin
    private DataOptions data;

    @Override
    public void run() {
        CalibrationOptions options = method.options();
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        GraphInput input = GraphInput.read(graphFile);
        Graph graph = holidays.appliedTo(input.graph());
        WellFormedness.require(graph);
        OutputFiles.requireUsable(modelFile, graphFile, input.withOwnFiles(dataFiles));
        List<DataSource> sources = data.sources(dataFiles, input.readings());
        Table table = data.join(sources);
        Optional<Table> history = withData ? Optional.of(table) : Optional.empty();
        history.ifPresent(rows -> HistoryJson.requireFits(graph, rows));
        CalibratedModel calibrated = GraphEvaluation.run(graph, table, options, new ProgressPrinter(err));
        ModelFile.write(
                modelFile, new LastModel(calibrated, Optional.empty(), SavedReading.forModel(sources)), history);
        calibrated.summary().warnings().forEach(warning -> err.println("warning: " + warning));
        if (json) {
            out.print(JsonWriter.write(SummaryJson.write(calibrated.summary(), calibrated.assessment())));
        } else {
            printSummary(calibrated, out);
        }
        if (calibrated.assessment().verdict().callsForABetterGraph()) {
            (json ? err : out).println((json ? "" : System.lineSeparator()) + NEXT_STEP);
        }
    }

    private static void printSummary(CalibratedModel calibrated, PrintWriter out) {
        out.println(calibrated.assessment().verdict().sentence() + ".");
        calibrated.assessment().reasons().forEach(reason -> out.println("  " + reason));
        out.println();
        ErrorsTable.of(calibrated).lines().forEach(line -> out.println("  " + line));
        List<LinkEffect> effects = LinkEffect.allOf(calibrated);
        if (!effects.isEmpty()) {
            out.println();
        }
        for (LinkEffect effect : effects) {
            out.println(String.format(
                    Locale.ROOT,
                    "  %-12s  %s",
                    JsonWriter.nameOf(effect.finding().finding()),
                    effect.claim()));
            out.println(" ".repeat(16) + effect.finding().explanation());
        }
        Graph graph = calibrated.model().graph();
        for (Component link : graph.components()) {
            List<LearnedConstant> constants = calibrated.assessment().constantsOf(link.id());
            if (!constants.isEmpty()) {
                out.println();
                out.println(Labels.capitalised(Labels.of(graph, link.id())) + " has");
                constants.forEach(constant -> out.println("  " + constant.inWords()));
            }
        }
    }
}
