package org.nmpcgraph.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.nmpcgraph.evidence.Hypothesis;
import org.nmpcgraph.evidence.backtest.BacktestOptions;
import org.nmpcgraph.evidence.backtest.Comparer;
import org.nmpcgraph.evidence.backtest.Comparison;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.files.reading.SavedReadings;
import org.nmpcgraph.picture.table.ResultTable;
import org.nmpcgraph.picture.table.ResultTable.Cell;
import org.nmpcgraph.picture.table.ResultTable.Heading;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "compare", description = "Ranks graphs by their forecasts of the same held-back rows.")
@SuppressWarnings("NullAway.Init")
final class CompareCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "DATA", description = "The history.")
    private Path dataFile;

    /** Text, since a path would not keep the user's spelling. */
    @Parameters(index = "1..*", arity = "1..*", paramLabel = "GRAPH", description = "The graph files.")
    private List<String> graphFiles;

    @Option(names = "--join", paramLabel = "DATA", description = "A further data file to join on time. Repeatable.")
    private List<Path> furtherData = new ArrayList<>();

    @Option(names = "--json", description = "Print the ranking as JSON.")
    private boolean json;

    @Mixin
    private ReplayOptions replay;

    @Mixin
    private MethodOptions method;

    @Mixin
    private DataOptions data;

    @Override
    public void run() {
        BacktestOptions options = replay.options(method);
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        List<Hypothesis> hypotheses = new ArrayList<>();
        List<SavedReadings> remembered = new ArrayList<>();
        for (String file : graphFiles) {
            GraphInput input = GraphInput.read(pathOf(file));
            hypotheses.add(new Hypothesis(file, input.graph()));
            remembered.add(input.readings());
        }
        Table table = data.read(
                Stream.concat(Stream.of(dataFile), furtherData.stream()).toList(),
                remembered.stream()
                        .reduce((first, next) -> first.over(next.files()))
                        .orElseThrow());
        Comparison comparison = Comparer.run(hypotheses, table, options, new ProgressPrinter(err));
        comparison.warnings().forEach(warning -> err.println("warning: " + warning));
        if (json) {
            out.print(JsonWriter.write(toJson(comparison)));
        } else {
            print(comparison, out);
        }
    }

    private static Path pathOf(String file) {
        try {
            return Path.of(file);
        } catch (InvalidPathException invalid) {
            throw new InputException(file + " is not a file name: " + invalid.getReason(), invalid);
        }
    }

    private static void print(Comparison comparison, PrintWriter out) {
        out.println(comparison.conclusion());
        out.println();
        List<List<Cell>> rows = new ArrayList<>();
        for (Comparison.Entry entry : comparison.ranking()) {
            rows.add(Stream.of(
                            Integer.toString(rows.size() + 1),
                            comparison.errorOf(entry),
                            entry.standing().phrase(),
                            entry.hypothesis().name())
                    .map(Cell::of)
                    .toList());
        }
        List<Heading> headings = List.of(
                Heading.ofFigures("rank"),
                Heading.ofFigures("error"),
                Heading.ofWords("standing"),
                Heading.ofWords("graph"));
        new ResultTable("Ranking", headings, rows, "").lines().forEach(out::println);
    }

    private static ObjectNode toJson(Comparison comparison) {
        ObjectNode json = JsonWriter.object();
        ArrayNode ranking = json.putArray("ranking");
        for (Comparison.Entry entry : comparison.ranking()) {
            ranking.addObject()
                    .put("graph", entry.hypothesis().name())
                    .put("error", entry.error())
                    .put("standing", JsonWriter.nameOf(entry.standing()));
        }
        json.put("conclusion", comparison.conclusion())
                .put("heldBackAfter", comparison.time().label(comparison.firstOrigin()));
        comparison.scored().stream().map(Column::name).forEach(json.putArray("scored")::add);
        comparison.warnings().forEach(json.putArray("warnings")::add);
        return json;
    }
}
