package org.nmpcgraph.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.decision.budget.Allocation;
import org.nmpcgraph.decision.budget.Allocator;
import org.nmpcgraph.files.AnswersJson;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.forecast.question.Budget;
import org.nmpcgraph.forecast.question.ParameterChoice;
import org.nmpcgraph.forecast.scenario.RecordForecasts;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.picture.answer.BudgetWords;
import org.nmpcgraph.series.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "allocate", description = "Splits a budget among drivers so that an output's total is greatest.")
@SuppressWarnings("NullAway.Init")
final class AllocateCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "MODEL", description = "A model file.")
    private Path modelFile;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "DATA",
            description = "The past, and the drivers' planned future.")
    private List<Path> dataFiles;

    @Option(
            names = "--maximize",
            required = true,
            paramLabel = "NAME",
            description = "The parameter whose total counts.")
    private String target;

    @Option(
            names = "--among",
            required = true,
            paramLabel = "DRIVER",
            description = "A driver that shares the budget; once for each.")
    private List<String> among;

    @Option(
            names = "--budget",
            paramLabel = "AMOUNT",
            description = "The drivers' sum over the forecast (default: as planned).")
    private @Nullable Double amount;

    @Option(names = "--beyond-data", description = "Allow values that a driver's history has not had.")
    private boolean beyondTheData;

    @Option(names = "--json", description = "Print the split as JSON.")
    private boolean json;

    @Mixin
    private FutureOptions future;

    @Mixin
    private DataOptions data;

    @Override
    public void run() {
        future.check();
        if (among.size() < 2) {
            throw new ParameterException(spec.commandLine(), "Name two or more drivers, each with --among.");
        }
        if (amount != null && !(amount > 0 && Double.isFinite(amount))) {
            throw new ParameterException(spec.commandLine(), "--budget must be a number above 0.");
        }
        LastModel saved = ModelFile.modelIn(JsonReader.read(modelFile));
        Graph graph = saved.model().graph();
        Budget budget = new Budget(
                ParameterChoice.forecastIn(graph, target).id(),
                among.stream()
                        .map(name -> ParameterChoice.driverIn(graph, name).id())
                        .toList(),
                amount == null ? OptionalDouble.empty() : OptionalDouble.of(amount),
                beyondTheData);
        Scenario plan = future.scenario(
                graph, future.readGraph().map(GraphInput::scenarios).orElse(List.of()));
        if (budget.driverIds().stream().anyMatch(id -> plan.planOf(id).shift() != 0)) {
            throw new ParameterException(spec.commandLine(), "A driver that shares the budget cannot also be shifted.");
        }
        Table table = data.read(dataFiles, future.readingsOver(saved.savedReadings()));
        RecordForecasts planned = RecordForecasts.of(
                saved.model(),
                table,
                future.horizon(table.time(), List.of(plan)).addingNoneUnasked(),
                plan,
                List.of());
        Allocation allocation = Allocator.split(budget, planned);
        Stream.concat(
                        allocation.warnings().stream().map("warning: "::concat),
                        FutureOptions.notesOn(planned.first().outset(), plan).stream())
                .forEach(spec.commandLine().getErr()::println);
        spec.commandLine()
                .getOut()
                .print(json ? JsonWriter.write(AnswersJson.of(allocation)) : inWords(allocation, graph));
    }

    private static String inWords(Allocation allocation, Graph graph) {
        return BudgetWords.of(allocation) + "\n\n"
                + String.join("\n", BudgetWords.tableOf(allocation).lines())
                + "\n\nFor predict, beside the same options:"
                + allocation.shares().stream()
                        .map(Allocation.Share::driver)
                        .map(driver -> " --scale "
                                + new NamedNumber(
                                                ParameterChoice.wordFor(driver, Scenario.driversOf(graph)),
                                                allocation
                                                        .scenario()
                                                        .planOf(driver.id())
                                                        .scale())
                                        .forShell())
                        .collect(Collectors.joining())
                + "\n";
    }
}
