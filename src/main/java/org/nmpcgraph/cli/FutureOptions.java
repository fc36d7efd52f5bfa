package org.nmpcgraph.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.reading.SavedReadings;
import org.nmpcgraph.forecast.question.ParameterChoice;
import org.nmpcgraph.forecast.scenario.DriverPlan;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioRunner;
import org.nmpcgraph.forecast.scenario.ScenarioWords;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.series.TimeAxis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options for where a forecast starts, how far it goes and what the drivers do, which commands mix in. */
@Command
@SuppressWarnings("NullAway.Init")
final class FutureOptions {
    private static final int MOST_STEPS = 1_000_000;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(names = "--from", paramLabel = "TIME", description = "The origin: no output is read after it.")
    private @Nullable String origin;

    @Option(names = "--steps", paramLabel = "N", description = "Append N rows. The drivers' future there is unknown.")
    private @Nullable Integer steps;

    @Option(names = "--scenario", paramLabel = "NAME", description = "Use a scenario that is saved in a graph file.")
    private @Nullable String name;

    @Option(names = "--graph", paramLabel = "GRAPH", description = "The graph file that holds the scenarios.")
    private @Nullable Path graphFile;

    @Option(
            names = "--unknown",
            paramLabel = "DRIVER",
            description = "Draw a driver's future from its own past, which widens the band.")
    private List<String> unknown = new ArrayList<>();

    @Option(names = "--hold", paramLabel = "DRIVER", description = "Keep a driver at its value at the origin.")
    private List<String> held = new ArrayList<>();

    @Option(names = "--repeat", paramLabel = "DRIVER", description = "Repeat a driver's last season.")
    private List<String> repeated = new ArrayList<>();

    @Option(
            names = "--season",
            paramLabel = "ROWS",
            description = "The length of that season (default: from the data).")
    private int season;

    @Option(names = "--scale", paramLabel = "DRIVER=FACTOR", description = "Multiply a driver after the origin.")
    private List<String> scaled = new ArrayList<>();

    @Option(names = "--shift", paramLabel = "DRIVER=AMOUNT", description = "Add to a driver after the origin.")
    private List<String> shifted = new ArrayList<>();

    @Option(
            names = "--only-in",
            paramLabel = "RECORD",
            description = "Let the changes of the drivers act on this record alone.")
    private @Nullable String record;

    /** Read only once, since the file may be a pipe. */
    private @Nullable GraphInput graph;

    /** Refuses wrong usage before any file is read. */
    void check() {
        if (steps != null && (steps < 0 || steps > MOST_STEPS)) {
            throw wrong("--steps must lie between 0 and " + MOST_STEPS + ".");
        }
        if (season < 0 || (season > 0 && repeated.isEmpty())) {
            throw wrong("--season takes a positive number of rows, and goes with --repeat.");
        }
        Stream.concat(scaled.stream(), shifted.stream()).forEach(this::changeOf);
    }

    /** These files, and the graph file with those that it remembers. */
    List<Path> inputsWith(List<Path> files) {
        return readGraph().map(input -> input.withOwnFiles(files)).orElse(files);
    }

    /** What the graph file says of reading data, over what the model says. */
    SavedReadings readingsOver(SavedReadings others) {
        return readGraph()
                .map(input -> new SavedReadings(others.graph(), input.readings().files()).over(others.files()))
                .orElse(others);
    }

    Optional<GraphInput> readGraph() {
        if (graph == null && graphFile != null) {
            graph = GraphInput.read(graphFile);
        }
        return Optional.ofNullable(graph);
    }

    Horizon horizon(TimeAxis time, List<Scenario> scenarios) {
        return new Horizon(
                        origin == null ? OptionalInt.empty() : OptionalInt.of(time.lastRowAtOrBefore(origin)),
                        steps == null ? OptionalInt.empty() : OptionalInt.of(steps))
                .reaching(scenarios, time);
    }

    /** The named scenario, with the other options on top of it. */
    Scenario scenario(Graph graph, List<Scenario> saved) {
        Scenario scenario = name == null ? Scenario.AS_IN_DATA : find(name, graph, saved);
        for (String driver : unknown) {
            String id = idOf(driver, graph);
            if (Stream.concat(held.stream(), repeated.stream())
                    .anyMatch(other -> idOf(other, graph).equals(id))) {
                throw wrong("“" + driver + "” cannot be unknown and also be held or repeated.");
            }
            scenario = scenario.with(id, plan -> plan.withFuture(DriverPlan.Future.UNKNOWN));
        }
        for (String driver : held) {
            scenario = scenario.with(idOf(driver, graph), plan -> plan.withFuture(DriverPlan.Future.HOLD));
        }
        for (String driver : repeated) {
            scenario = scenario.with(
                    idOf(driver, graph),
                    plan -> plan.withFuture(DriverPlan.Future.REPEAT).withSeason(season));
        }
        for (String setting : scaled) {
            NamedNumber factor = changeOf(setting);
            scenario = scenario.with(idOf(factor.name(), graph), plan -> plan.withScale(factor.number()));
        }
        for (String setting : shifted) {
            NamedNumber amount = changeOf(setting);
            scenario = scenario.with(idOf(amount.name(), graph), plan -> plan.withShift(amount.number()));
        }
        return record == null ? scenario : scenario.onlyIn(record);
    }

    /** Says where a driver was called unknown to no effect. */
    private static List<String> remarksOn(ScenarioRunner outset, Scenario scenario) {
        return Scenario.driversOf(outset.model().graph()).stream()
                .filter(driver -> scenario.planOf(driver.id()).future() == DriverPlan.Future.UNKNOWN)
                .filter(outset::isCalendar)
                .map(driver -> "“" + driver.name() + "” follows the calendar, so its future is known.")
                .toList();
    }

    /** Lines for standard error, which also name the drivers whose future is drawn only because their data end. */
    static List<String> notesOn(ScenarioRunner outset, Scenario scenario) {
        List<Parameter> ending = outset.unknownDrivers(scenario).stream()
                .filter(driver -> scenario.planOf(driver.id()).future() == DriverPlan.Future.DATA)
                .toList();
        return Stream.concat(
                        remarksOn(outset, scenario).stream().map("warning: "::concat),
                        ScenarioWords.ofUnknown(ending).stream()
                                .map(words ->
                                        "note: " + words + " To keep a driver at its last value, add --hold DRIVER."))
                .toList();
    }

    private Scenario find(String name, Graph graph, List<Scenario> saved) {
        String known = saved.isEmpty()
                ? "Give the graph file that holds it with --graph."
                : "There are: " + saved.stream().map(Scenario::name).collect(Collectors.joining(", ")) + ".";
        Scenario scenario = saved.stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("No scenario is called “" + name + "”. " + known));
        scenario.plans().keySet().stream()
                .filter(id -> Scenario.driversOf(graph).stream()
                        .noneMatch(driver -> driver.id().equals(id)))
                .forEach(id -> spec.commandLine()
                        .getErr()
                        .println("warning: The scenario changes “" + id + "”, which is no driver of this model."));
        return scenario;
    }

    private static String idOf(String driver, Graph graph) {
        return ParameterChoice.among(Scenario.driversOf(graph), driver, "driver")
                .id();
    }

    private NamedNumber changeOf(String setting) {
        return NamedNumber.of(setting, "driver", "Rain=0.8", spec);
    }

    private ParameterException wrong(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
