package org.nmpcgraph.forecast;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.Pool;
import org.nmpcgraph.model.simulation.Stretch;
import org.nmpcgraph.model.statistics.Thresholds;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.series.spelling.Counts;

/**
 * Runs paths of the drivers through a model. Each goes through one member, in turn and by weight, and counts by how far
 * it moves that member from its run on the paths' mean. So a path costs one run, and the members are pooled as ever.
 *
 * @param runs those that stayed within bounds
 */
record DriverRuns(List<Run> runs, int count) {
    /**
     * One path's run.
     *
     * @param byId after the origin, the departures of what its member gives, and the values of the drivers that a
     *     computed parameter depends on
     * @param extrapolated by row. Only the first member's runs can tell.
     */
    record Run(Map<String, double[]> byId, Optional<boolean[]> extrapolated) {}

    /** With no paths, the mean is the only future. */
    static DriverRuns of(Model model, List<MemberFuture> onMean, int count, IntFunction<BoundData> paths) {
        Pool pool = new Pool(Vectors.of(onMean, own -> own.member().weight()), 0);
        List<Parameter> read = DefinedTracks.driversOf(model);
        List<Run> runs = IntStream.range(0, count)
                .parallel()
                .mapToObj(path -> runOf(onMean.get(pool.memberAt((path + 0.5) / count)), paths.apply(path), read))
                .flatMap(Optional::stream)
                .toList();
        if (2 * runs.size() < count) {
            throw new InputException("The forecast diverges on most of the paths that the unknown drivers may take. "
                    + "Give the parameters ranges, or forecast less far.");
        }
        return new DriverRuns(runs, count);
    }

    private static Optional<Run> runOf(MemberFuture usual, BoundData path, List<Parameter> drivers) {
        MemberRun run = usual.run();
        MemberFuture future = run.run(path);
        Map<String, double[]> byId = new HashMap<>();
        for (Parameter own : run.model.graph().parameters()) {
            if (drivers.contains(own)) {
                byId.put(own.id(), new Stretch(run.origin + 1, path.time().size()).of(path.values(own.id())));
            } else if (!own.isDriver() && run.gives(own)) {
                byId.put(own.id(), future.departureFrom(usual.valuesOf(own), own));
            }
        }
        Optional<boolean[]> extrapolated = Optional.of(future)
                .filter(own -> own.member().equals(run.model.lead()))
                .map(own -> Extrapolation.of(run.model, own, path.time()).rows());
        return future.diverged() ? Optional.empty() : Optional.of(new Run(byId, extrapolated));
    }

    List<double[]> of(Parameter parameter) {
        return runs.stream()
                .flatMap(run -> Stream.ofNullable(run.byId.get(parameter.id())))
                .toList();
    }

    /** Marks the rows that a fifth of the paths take beyond the data, which their mean would hide, and warns of new ones. */
    Optional<String> markExtrapolated(boolean[] marks, TimeAxis time) {
        List<boolean[]> judged =
                runs.stream().flatMap(run -> run.extrapolated.stream()).toList();
        double many = Math.max(2, 2 * Thresholds.NOTABLE * judged.size());
        int[] rows = Vectors.indices(
                marks.length,
                row -> !marks[row] && judged.stream().filter(own -> own[row]).count() > many);
        Arrays.stream(rows).forEach(row -> marks[row] = true);
        return Arrays.stream(rows)
                .mapToObj(first -> "In " + Counts.of(rows.length, "row") + ", first at " + time.label(first)
                        + ", the forecast goes beyond what the model learned from on many of the drivers’ paths.")
                .findFirst();
    }

    Optional<String> warning() {
        return Optional.of(count - runs.size())
                .filter(lost -> lost > 0)
                .map(lost -> "On " + lost + " of the drivers’ " + count
                        + " paths the forecast grows beyond all bounds. They are left out, so the band is too narrow.");
    }
}
