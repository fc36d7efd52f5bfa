package org.nmpcgraph.forecast;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.odds.Paths;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Reach;
import org.nmpcgraph.graph.StateVariables;
import org.nmpcgraph.graph.law.Definitions;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.BoundData;

/**
 * Computes the tracks of the parameters that formulas define, from the tracks that they read, path by path. So they take in those parameters' seasons and levels, which the graph's own values lack.
 */
public final class DefinedTracks {
    /** All tracks put their errors on the paths in one order. Each is read so many paths further on, to part them. */
    private static final int SHIFT = 7;

    private final Graph graph;
    private final BoundData scenario;
    private final int origin;
    private final DriverRuns driverRuns;
    private final List<Parameter> drivers;
    private final List<Track> read;

    /** Takes the tracks of all other parameters with an input. */
    private DefinedTracks(Model model, List<Track> others, BoundData scenario, int origin, DriverRuns driverRuns) {
        graph = model.graph();
        this.scenario = scenario;
        this.origin = origin;
        this.driverRuns = driverRuns;
        drivers = driversOf(model);
        Set<String> behind = behind(model);
        StateVariables variables = new StateVariables(graph);
        read = others.stream()
                .filter(track ->
                        behind.contains(variables.originOf(track.parameter().id())))
                .toList();
    }

    /** A parameter that is meant to be measured, but had no data, is computed too where it can be. */
    public static Set<String> idsIn(Model model) {
        Graph graph = model.graph();
        Set<String> unobserved =
                Definitions.in(graph, parameter -> model.uncertainty().containsKey(parameter.id()));
        Map<String, double[]> others = graph.parameters().stream()
                .filter(parameter -> !unobserved.contains(parameter.id()))
                .collect(Collectors.toMap(Parameter::id, parameter -> new double[0]));
        return unobserved.isEmpty()
                ? unobserved
                : Definitions.valuesFrom(graph, others).keySet().stream()
                        .filter(unobserved::contains)
                        .collect(Collectors.toSet());
    }

    private static Set<String> behind(Model model) {
        return Reach.upstream(
                model.graph(), idsIn(model).stream().map(model.graph()::get).toList());
    }

    static List<Parameter> driversOf(Model model) {
        Set<String> behind = behind(model);
        return model.graph().parameters().stream()
                .filter(parameter -> parameter.isDriver() && behind.contains(parameter.id()))
                .toList();
    }

    /**
     * All tracks, in the graph's order.
     *
     * @throws InputException if a formula is undefined at a row of the forecast
     */
    static List<Track> addedTo(List<Track> others, Model model, BoundData scenario, int origin, DriverRuns driverRuns) {
        Set<String> defined = idsIn(model);
        if (defined.isEmpty()) {
            return others;
        }
        List<Parameter> parameters = model.graph().parameters();
        List<Track> own = new DefinedTracks(model, others, scenario, origin, driverRuns)
                .of(
                        parameters.stream()
                                .filter(parameter -> defined.contains(parameter.id()))
                                .toList(),
                        others.get(0).paths().count());
        return Stream.concat(others.stream(), own.stream())
                .sorted(Comparator.comparingInt(track -> parameters.indexOf(track.parameter())))
                .toList();
    }

    private List<Track> of(List<Parameter> defined, int count) {
        Map<String, double[]> values = new HashMap<>();
        Map<String, double[]> paths = new HashMap<>();
        for (Parameter driver : drivers) {
            double[] planned = Arrays.stream(scenario.values(driver.id()))
                    .map(driver.range()::clamp)
                    .toArray();
            List<double[]> own = driverRuns.pathsOf(driver);
            values.put(driver.id(), planned);
            paths.put(
                    driver.id(),
                    IntStream.range(0, count)
                            .boxed()
                            .flatMapToDouble(path -> own.isEmpty()
                                    ? Arrays.stream(planned).skip(origin + 1L)
                                    : Arrays.stream(own.get(path * own.size() / count)))
                            .toArray());
        }
        for (Track track : read) {
            values.put(track.parameter().id(), track.value());
            paths.put(track.parameter().id(), laidOut(track.paths(), SHIFT * read.indexOf(track)));
        }
        Map<String, double[]> allValues = Definitions.valuesFrom(graph, values);
        Map<String, double[]> allPaths = Definitions.valuesFrom(graph, paths);
        return defined.stream()
                .map(parameter -> trackOf(
                        parameter,
                        Objects.requireNonNull(allValues.get(parameter.id())),
                        Objects.requireNonNull(allPaths.get(parameter.id())),
                        count))
                .toList();
    }

    /** Path after path. Each keeps its own run, and takes the error of a path further on. */
    private static double[] laidOut(Paths paths, int shift) {
        double[] all = new double[paths.count() * paths.rows()];
        paths.forEachRow((row, values) -> {
            for (int path = 0; path < values.length; path++) {
                int other = (path + shift) % values.length;
                all[path * paths.rows() + row] =
                        paths.range().clamp(paths.runs()[path][row] + values[other] - paths.runs()[other][row]);
            }
        });
        return all;
    }

    /** Where a path leaves what the formula is defined for, the forecast stands in. */
    private Track trackOf(Parameter parameter, double[] value, double[] laidOut, int count) {
        int rows = value.length - origin - 1;
        double[][] runs = new double[count][rows];
        for (int ahead = 0; ahead < rows; ahead++) {
            if (!Double.isFinite(value[origin + 1 + ahead])) {
                throw new InputException("The formula that defines " + Labels.nameOf(parameter) + " is undefined at "
                        + scenario.time().label(origin + 1 + ahead) + ".");
            }
            for (int path = 0; path < count; path++) {
                double own = laidOut[path * rows + ahead];
                runs[path][ahead] = Double.isFinite(own) ? own : value[origin + 1 + ahead];
            }
        }
        return Tracks.banded(
                parameter,
                scenario.values(parameter.id()),
                Arrays.stream(value)
                        .map(own -> Double.isFinite(own) ? own : Double.NaN)
                        .toArray(),
                new Paths(runs, new double[rows], Paths.NONE.uncertainty(), parameter.range()));
    }
}
