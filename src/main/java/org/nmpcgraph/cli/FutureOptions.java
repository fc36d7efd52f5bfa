package org.nmpcgraph.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.scenario.DriverPlan;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.graph.Graph;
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

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "Append N rows, holding the drivers at their last values.")
    private @Nullable Integer steps;

    @Option(names = "--scenario", paramLabel = "NAME", description = "Use a scenario that is saved in a graph file.")
    private @Nullable String name;

    @Option(names = "--graph", paramLabel = "GRAPH", description = "The graph file that holds the scenarios.")
    private @Nullable Path graphFile;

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

    /** Refuses wrong usage before any file is read. */
    void check() {
        if (steps != null && (steps < 0 || steps > MOST_STEPS)) {
            throw wrong("--steps must lie between 0 and " + MOST_STEPS + ".");
        }
        if (season < 0 || (season > 0 && repeated.isEmpty())) {
            throw wrong("--season takes a positive number of rows, and goes with --repeat.");
        }
        Stream.concat(scaled.stream(), shifted.stream()).forEach(this::numberOf);
    }

    Optional<Path> graphFile() {
        return Optional.ofNullable(graphFile);
    }

    Optional<GraphInput> readGraph() {
        return graphFile().map(GraphInput::read);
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
        for (String driver : held) {
            scenario = scenario.with(idOf(driver, graph), plan -> plan.withFuture(DriverPlan.Future.HOLD));
        }
        for (String driver : repeated) {
            scenario = scenario.with(
                    idOf(driver, graph),
                    plan -> plan.withFuture(DriverPlan.Future.REPEAT).withSeason(season));
        }
        for (String setting : scaled) {
            scenario = scenario.with(idOf(driverOf(setting), graph), plan -> plan.withScale(numberOf(setting)));
        }
        for (String setting : shifted) {
            scenario = scenario.with(idOf(driverOf(setting), graph), plan -> plan.withShift(numberOf(setting)));
        }
        return scenario;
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

    /** A name may itself hold an equals sign. */
    private static String driverOf(String setting) {
        return setting.substring(0, setting.lastIndexOf('='));
    }

    private double numberOf(String setting) {
        Matcher number = Pattern.compile("(?s).+=([-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?)")
                .matcher(setting);
        if (!number.matches()) {
            throw wrong("“" + setting + "” must be a driver, an equals sign and a number, as in Rain=0.8.");
        }
        return Double.parseDouble(number.group(1));
    }

    private ParameterException wrong(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
