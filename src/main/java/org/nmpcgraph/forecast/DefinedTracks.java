package org.nmpcgraph.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hipparchus.util.MathArrays;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.odds.Paths;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Reach;
import org.nmpcgraph.graph.law.Definitions;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.series.BoundData;

/**
 * Computes the tracks of the parameters that formulas define, from the tracks that they read, path by path. So they
 * take in those parameters' seasons and levels, which the graph's own values lack.
 */
public record DefinedTracks(Model model, BoundData scenario, int origin) {
    /** All tracks put their errors on the paths in one order. Each is read so many paths further on, to part them. */
    private static final int SHIFT = 7;

    /** A parameter that is meant to be measured, but had no data, is computed too where it can be. */
    public static Set<String> idsIn(Model model) {
        Graph graph = model.graph();
        Set<String> ids =
                new HashSet<>(Definitions.in(graph, own -> model.uncertainty().containsKey(own.id())));
        Map<String, double[]> others = new HashMap<>();
        Ids.of(graph.parameters()).forEach(id -> others.put(id, new double[0]));
        others.keySet().removeAll(ids);
        ids.retainAll(Definitions.valuesFrom(graph, others).keySet());
        return ids;
    }

    private static Set<String> behind(Model model) {
        return Reach.upstream(
                model.graph(), idsIn(model).stream().map(model.graph()::get).toList());
    }

    static List<Parameter> driversOf(Model model) {
        Set<String> behind = behind(model);
        return model.graph().parameters().stream()
                .filter(own -> own.isDriver() && behind.contains(own.id()))
                .toList();
    }

    /**
     * All tracks in the graph's order, given those of the other parameters with an input.
     *
     * @throws InputException if a formula is undefined at a row of the forecast
     */
    List<Track> addedTo(List<Track> others, DriverRuns driverRuns) {
        int count = others.get(0).paths().count();
        Map<String, double[]> values = new HashMap<>();
        Map<String, double[]> paths = new HashMap<>();
        for (Parameter driver : driversOf(model)) {
            double[] planned = Vectors.map(scenario.values(driver.id()), driver.range()::clamp);
            List<double[]> drawn = driverRuns.of(driver);
            List<double[]> own =
                    drawn.isEmpty() ? List.of(Arrays.copyOfRange(planned, origin + 1, planned.length)) : drawn;
            values.put(driver.id(), planned);
            paths.put(
                    driver.id(),
                    MathArrays.concatenate(Vectors.table(count, path -> own.get(path * own.size() / count))));
        }
        Set<String> behind = behind(model);
        for (Track track : others) {
            if (behind.contains(model.structure().originOf(track.parameter().id()))) {
                paths.put(track.parameter().id(), laidOut(track.paths(), SHIFT * others.indexOf(track)));
                values.put(track.parameter().id(), track.value());
            }
        }
        Map<String, double[]> allValues = Definitions.valuesFrom(model.graph(), values);
        Map<String, double[]> allPaths = Definitions.valuesFrom(model.graph(), paths);
        List<Track> tracks = new ArrayList<>(others);
        for (String id : idsIn(model)) {
            if (model.graph().get(id) instanceof Parameter own) {
                double[] value = Objects.requireNonNull(allValues.get(id));
                tracks.add(trackOf(own, value, Objects.requireNonNull(allPaths.get(id)), count));
            }
        }
        tracks.sort(Comparator.comparingInt(track -> model.graph().parameters().indexOf(track.parameter())));
        return tracks;
    }

    /** Path after path. Each keeps its own run, and takes the error of a path further on. */
    private static double[] laidOut(Paths paths, int shift) {
        double[] all = new double[paths.count() * paths.rows()];
        paths.forEachRow((row, values) -> {
            for (int path = 0; path < values.length; path++) {
                int other = (path + shift) % values.length;
                double error = values[other] - paths.runs()[other][row];
                all[path * paths.rows() + row] = paths.range().clamp(paths.runs()[path][row] + error);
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
        double[] defined = Vectors.map(value, own -> Double.isFinite(own) ? own : Double.NaN);
        Paths paths = new Paths(runs, new double[rows], Paths.NONE.uncertainty(), parameter.range());
        return Track.banded(parameter, scenario.values(parameter.id()), defined, paths);
    }
}
