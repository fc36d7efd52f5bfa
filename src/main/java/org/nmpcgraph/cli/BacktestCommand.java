package org.nmpcgraph.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nmpcgraph.evidence.backtest.Backtest;
import org.nmpcgraph.evidence.backtest.BacktestOptions;
import org.nmpcgraph.evidence.backtest.Backtester;
import org.nmpcgraph.evidence.backtest.Contender;
import org.nmpcgraph.files.json.JsonWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "backtest", description = "Forecasts the later history from the earlier, beside simple baselines.")
@SuppressWarnings("NullAway.Init")
final class BacktestCommand implements Runnable {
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

    @Option(names = "--json", description = "Print the errors as JSON.")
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
        GraphInput input = GraphInput.read(graphFile);
        Backtest backtest = Backtester.run(
                input.graph(), data.read(dataFiles, input.readings()), options, new ProgressPrinter(err));
        backtest.warnings().forEach(warning -> err.println("warning: " + warning));
        if (json) {
            out.print(JsonWriter.write(toJson(backtest)));
        } else {
            out.println(backtest.method());
            backtest.outputs().forEach(output -> print(output, out));
        }
    }

    private static void print(Backtest.Output output, PrintWriter out) {
        String unit = output.parameter().unit();
        out.println();
        out.println(output.conclusion());
        out.println(output.bandRemark());
        out.println("Root mean square errors" + (unit.isBlank() ? "" : " in " + unit) + ":");
        out.println(line("Rows ahead", output.contenders().stream().map(Contender::title)));
        output.byHorizon().forEach(score -> out.println(line(score.rowsAhead(), figures(output, score))));
        out.println(line("all", figures(output, output.overall())));
    }

    private static Stream<String> figures(Backtest.Output output, Backtest.Score score) {
        return score.errors().values().stream().map(output::figure);
    }

    private static String line(String head, Stream<String> cells) {
        return Stream.concat(Stream.of(head), cells)
                .map(cell -> String.format(Locale.ROOT, "%13s", cell))
                .collect(Collectors.joining());
    }

    private static ObjectNode toJson(Backtest backtest) {
        ObjectNode json = JsonWriter.object();
        backtest.origins().forEach(json.putArray("origins")::add);
        json.put("calibrations", backtest.calibrations()).put("horizon", backtest.horizon());
        putByContender(json.putObject("error"), backtest::error);
        ArrayNode outputs = json.putArray("outputs");
        for (Backtest.Output output : backtest.outputs()) {
            ObjectNode entry = outputs.addObject()
                    .put("id", output.parameter().id())
                    .put("conclusion", output.conclusion())
                    .put("spread", output.spread())
                    .put("inBand", output.inBand());
            putScore(entry, output.overall());
            ArrayNode horizons = entry.putArray("horizons");
            for (Backtest.Score score : output.byHorizon()) {
                putScore(horizons.addObject().put("from", score.nearest()).put("to", score.furthest()), score);
            }
        }
        backtest.warnings().forEach(json.putArray("warnings")::add);
        return json;
    }

    private static void putScore(ObjectNode json, Backtest.Score score) {
        putByContender(json.put("count", score.count()).putObject("rmse"), score::error);
    }

    private static void putByContender(ObjectNode json, ToDoubleFunction<Contender> error) {
        for (Contender contender : Contender.values()) {
            String name = switch (contender) {
                case NO_GRAPH -> "noGraph";
                case GRAPH -> "graph";
                case LAST_VALUE -> "lastValue";
                case SEASONAL -> "seasonal";
                case ARX -> "arx";
            };
            json.put(name, error.applyAsDouble(contender));
        }
    }
}
