package org.nmpcgraph.forecast;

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
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.series.BoundData;

/**
 * Runs paths of the drivers through a model. Each goes through one member, in turn and by weight, and counts by how far
 * it moves that member from its run on the paths' mean. So a path costs one run, and the members are pooled as ever.
 *
 * @param runs those that stayed within bounds. Each has, by id and after the origin, the departures of what its member
 *     gives, and the values of the drivers that a computed parameter depends on.
 */
record DriverRuns(List<Map<String, double[]>> runs, int count) {

    /** With no paths, the mean is the only future. */
    static DriverRuns of(Model model, List<MemberFuture> onMean, int count, IntFunction<BoundData> paths) {
        Pool pool = new Pool(Vectors.of(onMean, own -> own.member().weight()), 0);
        List<Parameter> read = DefinedTracks.driversOf(model);
        List<Map<String, double[]>> runs = IntStream.range(0, count)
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

    private static Optional<Map<String, double[]>> runOf(MemberFuture usual, BoundData path, List<Parameter> drivers) {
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
        return future.diverged() ? Optional.empty() : Optional.of(byId);
    }

    List<double[]> of(Parameter parameter) {
        return runs.stream()
                .flatMap(run -> Stream.ofNullable(run.get(parameter.id())))
                .toList();
    }

    Optional<String> warning() {
        return Optional.of(count - runs.size())
                .filter(lost -> lost > 0)
                .map(lost -> "On " + lost + " of the drivers’ " + count
                        + " paths the forecast grows beyond all bounds. They are left out, so the band is too narrow.");
    }
}
