package org.nmpcgraph.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.Pool;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.series.spelling.Counts;

/**
 * Runs paths of the drivers through a model. Each goes through one member, in turn and by weight, and counts by how far
 * it moves that member from its run on the paths' mean. So a path costs one run, and the members are pooled as ever.
 */
final class DriverRuns {
    /** A row is beyond the data if it is so on this share of the paths, which their mean would hide. */
    private static final double SHARE_BEYOND = 0.2;

    /**
     * A path that stayed within bounds.
     *
     * @param departures by parameter id, after the origin, for those that its member gives
     * @param extrapolated by row; only the first member's runs can tell
     * @param drivers by id, after the origin, the values of those that a computed parameter depends on
     */
    private record Run(
            Map<String, double[]> departures, Optional<boolean[]> extrapolated, Map<String, double[]> drivers) {}

    private final List<Run> runs;
    private final int count;

    /** With no paths, the mean is the only future. */
    DriverRuns(Model model, List<MemberRun.Future> onMean, int origin, int count, IntFunction<BoundData> paths) {
        this.count = count;
        Pool pool = new Pool(
                onMean.stream()
                        .mapToDouble(future -> future.member().member().weight())
                        .toArray(),
                0);
        List<Parameter> read = DefinedTracks.driversOf(model);
        runs = IntStream.range(0, count)
                .parallel()
                .mapToObj(path -> {
                    MemberRun.Future usual = onMean.get(pool.memberAt((path + 0.5) / count));
                    BoundData data = paths.apply(path);
                    return Optional.of(usual.member().run(data))
                            .filter(future -> !future.diverged())
                            .map(future -> new Run(
                                    model.graph().parameters().stream()
                                            .filter(own -> !own.isDriver()
                                                    && future.member().gives(own))
                                            .collect(Collectors.toMap(
                                                    Parameter::id, own -> future.departureFrom(usual, own))),
                                    Optional.of(future)
                                            .filter(own -> own.member().member().equals(model.lead()))
                                            .map(own -> new Extrapolation(model, own, data.time()).rows()),
                                    read.stream()
                                            .collect(Collectors.toMap(
                                                    Parameter::id,
                                                    driver -> Arrays.copyOfRange(
                                                            data.values(driver.id()),
                                                            origin + 1,
                                                            data.time().size())))));
                })
                .flatMap(Optional::stream)
                .toList();
        if (2 * runs.size() < count) {
            throw new InputException("The forecast diverges on most of the paths that the unknown drivers may take. "
                    + "Give the parameters ranges, or forecast less far.");
        }
    }

    /** In the order of the departures. */
    List<double[]> pathsOf(Parameter driver) {
        return runs.stream()
                .flatMap(run -> Stream.ofNullable(run.drivers().get(driver.id())))
                .toList();
    }

    List<double[]> departuresOf(Parameter parameter) {
        return runs.stream()
                .flatMap(run -> Stream.ofNullable(run.departures().get(parameter.id())))
                .toList();
    }

    /** Marks the rows that many paths take beyond the data, and warns of those that were not marked yet. */
    Optional<String> markExtrapolated(boolean[] marks, TimeAxis time) {
        List<boolean[]> judged =
                runs.stream().flatMap(run -> run.extrapolated().stream()).toList();
        int[] rows = IntStream.range(0, judged.isEmpty() ? 0 : marks.length)
                .filter(row -> !marks[row]
                        && judged.stream().filter(path -> path[row]).count()
                                > Math.max(2, SHARE_BEYOND * judged.size()))
                .toArray();
        Arrays.stream(rows).forEach(row -> marks[row] = true);
        return Arrays.stream(rows)
                .limit(1)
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
