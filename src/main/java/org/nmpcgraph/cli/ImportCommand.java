package org.nmpcgraph.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nmpcgraph.files.DataLink;
import org.nmpcgraph.files.GraphFile;
import org.nmpcgraph.files.OutputFiles;
import org.nmpcgraph.files.SavedWork;
import org.nmpcgraph.files.diagram.Answers;
import org.nmpcgraph.files.diagram.DiagramImport;
import org.nmpcgraph.files.diagram.Influence;
import org.nmpcgraph.files.reading.DataSource;
import org.nmpcgraph.files.reading.SavedReadings;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.Unmeasured;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "import", description = "Makes a graph of an XMILE, Stella or Vensim diagram.")
@SuppressWarnings("NullAway.Init")
final class ImportCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "FILE", description = "The diagram: .xmile, .stmx or .mdl.")
    private Path file;

    @Parameters(
            index = "1..*",
            paramLabel = "DATA",
            description = "Data whose columns are matched to the variables by name.")
    private List<Path> dataFiles = new ArrayList<>();

    @Option(names = "--out", required = true, paramLabel = "GRAPH", description = "The graph file to write.")
    private Path out;

    @Option(
            names = "--raises",
            arity = "2",
            paramLabel = "CAUSE EFFECT",
            hideParamSyntax = true,
            description = "Gives an arrow its direction; once for each.")
    private List<String> raising = new ArrayList<>();

    @Option(
            names = "--lowers",
            arity = "2",
            paramLabel = "CAUSE EFFECT",
            hideParamSyntax = true,
            description = "The same for the other direction.")
    private List<String> lowering = new ArrayList<>();

    @Option(
            names = "--gradual",
            description = "Lets delayed arrows, and one of each loop with no stock, act gradually.")
    private boolean gradual;

    @Option(names = "--latent", description = "Makes the variables latent that have no column in DATA.")
    private boolean latent;

    @Mixin
    private DataOptions data;

    @Override
    public void run() {
        if (latent && dataFiles.isEmpty()) {
            throw new ParameterException(
                    spec.commandLine(), "--latent needs DATA, to tell which variables have a column.");
        }
        OutputFiles.requireUsable(out, file, dataFiles);
        DiagramImport diagram = DiagramImport.read(file);
        Answers answers = answersTo(diagram);
        List<DataSource> sources = dataFiles.isEmpty() ? List.of() : data.sources(dataFiles, SavedReadings.NONE);
        Graph drawn = diagram.graph(answers);
        diagram.remarks(answers).forEach(spec.commandLine().getErr()::println);
        Graph graph = sources.isEmpty() ? drawn : matched(drawn, data.join(sources));
        GraphFile.write(
                out,
                graph,
                SavedWork.of(graph, DataLink.after(List.of(), sources))
                        .toJson(out)
                        .put("view", "simple"));
        spec.commandLine().getOut().println("Wrote " + diagram.size() + " to " + out + ".");
    }

    private Answers answersTo(DiagramImport diagram) {
        Map<Influence, Sign> directions = new HashMap<>();
        for (Sign sign : Sign.values()) {
            List<String> ends = sign == Sign.PLUS ? raising : lowering;
            for (int at = 0; at < ends.size(); at += 2) {
                directions.put(diagram.arrow(ends.get(at), ends.get(at + 1)), sign);
            }
        }
        return new Answers(directions, gradual ? Set.copyOf(diagram.slowLinks()) : Set.of());
    }

    private Graph matched(Graph graph, Table table) {
        Unmeasured unmeasured = Unmeasured.of(graph, table);
        PrintWriter err = spec.commandLine().getErr();
        unmeasured
                .offer()
                .ifPresent(offer -> err.println(offer + (latent ? " They now are." : " Add --latent for that.")));
        unmeasured.obstacle().ifPresent(err::println);
        return latent ? unmeasured.madeLatent(graph) : graph;
    }
}
