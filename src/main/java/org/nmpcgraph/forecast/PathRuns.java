package org.nmpcgraph.forecast;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.simulation.Timeline;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.series.spelling.Counts;

/**
 * Runs paths of the drivers through a model. Each goes through one member, in turn and by weight, and counts by how far
 * it moves that member from its run on the paths' mean. So a path costs one run, and the members are pooled as ever.
 */
final class PathRuns {

    /** A row is beyond the data if it is so on this share of the paths, which their mean would hide. */
    private static final double SHARE_BEYOND = 0.2;

    /**
     * A path that stayed within bounds.
     *
     * @param departures by parameter id, after the origin
     * @param extrapolated by row; only the first member's runs can tell
     */
    private record Run(Map<String, double[]> departures, Optional<boolean[]> extrapolated) {}

    private final List<Run> runs;
    private final int count;

    /** With no paths, the mean is the only future. */
    PathRuns(
            List<Parameter> parameters,
            List<MemberRun.Future> onMean,
            int origin,
            int count,
            IntFunction<Timeline> paths,
            Function<MemberRun.Future, Optional<boolean[]>> extrapolated) {
        this.count = count;
        List<Map<String, double[]>> references = onMean.stream()
                .limit(count == 0 ? 0 : onMean.size())
                .map(future -> valuesAfter(origin, parameters, future))
                .toList();
        runs = IntStream.range(0, count)
                .parallel()
                .mapToObj(path -> {
                    int member = memberAt((path + 0.5) / count, onMean);
                    return Optional.of(onMean.get(member).member().run(paths.apply(path)))
                            .filter(future -> !future.diverged())
                            .map(future -> new Run(
                                    less(valuesAfter(origin, parameters, future), references.get(member)),
                                    extrapolated.apply(future)));
                })
                .flatMap(Optional::stream)
                .toList();
        if (2 * runs.size() < count) {
            throw new InputException("The forecast diverges on most of the paths that the unknown drivers may take. "
                    + "Give the parameters ranges, or forecast less far.");
        }
    }

    List<double[]> departuresOf(Parameter parameter, int rows) {
        return count == 0
                ? List.of(new double[rows])
                : runs.stream()
                        .map(run -> Objects.requireNonNull(run.departures().get(parameter.id())))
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

    private static int memberAt(double share, List<MemberRun.Future> futures) {
        double left = share * Forecaster.weightOf(futures);
        int member = 0;
        while (member + 1 < futures.size()) {
            left -= futures.get(member).member().member().weight();
            if (left < 0) {
                break;
            }
            member++;
        }
        return member;
    }

    private static Map<String, double[]> valuesAfter(int origin, List<Parameter> parameters, MemberRun.Future future) {
        Map<String, double[]> values = new HashMap<>();
        for (Parameter parameter : parameters) {
            double[] all = future.member().valuesOf(parameter, future);
            values.put(parameter.id(), Arrays.copyOfRange(all, origin + 1, all.length));
        }
        return values;
    }

    private static Map<String, double[]> less(Map<String, double[]> values, Map<String, double[]> reference) {
        values.forEach((id, own) -> {
            double[] usual = Objects.requireNonNull(reference.get(id));
            Arrays.setAll(own, row -> own[row] - usual[row]);
        });
        return values;
    }
}
