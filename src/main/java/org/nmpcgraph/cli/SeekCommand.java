package org.nmpcgraph.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.forecast.question.Goal;
import org.nmpcgraph.forecast.question.GoalAnswer;
import org.nmpcgraph.forecast.question.ParameterChoice;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioRunner;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.picture.chart.AnswerWords;
import org.nmpcgraph.series.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "seek", description = "Finds the least change of a driver's future that brings the forecast to a goal.")
@SuppressWarnings("NullAway.Init")
final class SeekCommand implements Runnable {

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "MODEL", description = "A model file.")
    private Path modelFile;

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "DATA", description = "The past, and the drivers' future.")
    private List<Path> dataFiles;

    @Option(names = "--goal", required = true, paramLabel = "NAME=VALUE", description = "The value to reach.")
    private String target;

    @Option(names = "--at", required = true, paramLabel = "TIME", description = "When. Rows are appended up to it.")
    private String time;

    @Option(names = "--by-scaling", paramLabel = "DRIVER", description = "Find a factor for this driver.")
    private @Nullable String scaled;

    @Option(names = "--by-shifting", paramLabel = "DRIVER", description = "Find an amount to add to this driver.")
    private @Nullable String shifted;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Mixin
    private FutureOptions future;

    @Mixin
    private DataOptions data;

    @Override
    public void run() {
        future.check();
        NamedNumber wanted = NamedNumber.ofParameter(target, spec);
        if ((scaled == null) == (shifted == null)) {
            throw new ParameterException(
                    spec.commandLine(), "Name the driver with either --by-scaling or --by-shifting.");
        }
        LastModel saved = ModelFile.modelIn(JsonReader.read(modelFile));
        Model model = saved.model();
        Parameter driver = ParameterChoice.among(
                Scenario.driversOf(model.graph()), scaled == null ? Objects.requireNonNull(shifted) : scaled, "driver");
        Goal goal = new Goal(
                wanted.forecastIdIn(model.graph()),
                wanted.number(),
                time,
                driver.id(),
                scaled == null ? Goal.Means.SHIFTING : Goal.Means.SCALING);
        Optional<GraphInput> graph = future.readGraph();
        Scenario scenario =
                future.scenario(model.graph(), graph.map(GraphInput::scenarios).orElse(List.of()));
        Table table = data.read(dataFiles, future.readingsOver(saved.savedReadings()));
        ScenarioRunner outset = future.horizon(table.time(), List.of(scenario))
                .reaching(time, table.time())
                .outset(model, table);
        GoalAnswer answer = GoalAnswer.of(goal, outset, scenario);
        Stream.concat(
                        answer.forecast().warnings().stream().map("warning: "::concat),
                        FutureOptions.notesOn(outset, scenario).stream())
                .forEach(spec.commandLine().getErr()::println);
        int added = outset.table().rowCount() - table.rowCount();
        spec.commandLine()
                .getOut()
                .print(
                        json
                                ? JsonWriter.write(toJson(answer, added))
                                : inWords(answer, added, Scenario.driversOf(model.graph())));
    }

    private static String inWords(GoalAnswer answer, int added, List<Parameter> drivers) {
        return AnswerWords.of(answer) + "\nFor predict, beside the same options: "
                + (added > 0 ? "--steps " + added + " " : "")
                + (answer.goal().means() == Goal.Means.SCALING ? "--scale " : "--shift ")
                + new NamedNumber(ParameterChoice.wordFor(answer.driver(), drivers), answer.amount()).forShell() + "\n";
    }

    private static ObjectNode toJson(GoalAnswer answer, int added) {
        int row = answer.row();
        return JsonWriter.object()
                .put("reached", answer.reached())
                .put("amount", answer.amount())
                .put("time", answer.forecast().time().label(row))
                .put("value", answer.track().value()[row])
                .put("low", answer.track().low()[row])
                .put("high", answer.track().high()[row])
                .put("beyondTheData", answer.beyondTheData())
                .put("steps", added)
                .put("sentence", AnswerWords.of(answer));
    }
}
