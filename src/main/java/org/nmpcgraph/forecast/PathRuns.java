package org.nmpcgraph.forecast;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.model.simulation.Timeline;

/**
 * Runs paths of the drivers through a model. Each goes through one member, in turn and by weight, and counts by how far
 * it moves that member from its run on the paths' mean. So a path costs one run, and the members are pooled as ever.
 */
final class PathRuns {

    /** For each path that stayed within bounds, by parameter id, its departures after the origin. */
    private final List<Map<String, double[]>> departures;

    private final int count;

    /** With no paths, the mean is the only future. */
    PathRuns(
            List<Parameter> parameters,
            List<MemberRun.Future> onMean,
            int origin,
            int count,
            IntFunction<Timeline> paths) {
        this.count = count;
        List<Map<String, double[]>> references = onMean.stream()
                .limit(count == 0 ? 0 : onMean.size())
                .map(future -> valuesAfter(origin, parameters, future))
                .toList();
        departures = IntStream.range(0, count)
                .parallel()
                .mapToObj(path -> {
                    int member = memberAt((path + 0.5) / count, onMean);
                    return Optional.of(onMean.get(member).member().run(paths.apply(path)))
                            .filter(future -> !future.diverged())
                            .map(future -> less(valuesAfter(origin, parameters, future), references.get(member)));
                })
                .flatMap(Optional::stream)
                .toList();
        if (2 * departures.size() < count) {
            throw new InputException("The forecast diverges on most of the paths that the unknown drivers may take. "
                    + "Give the parameters ranges, or forecast less far.");
        }
    }

    List<double[]> departuresOf(Parameter parameter, int rows) {
        return count == 0
                ? List.of(new double[rows])
                : departures.stream()
                        .map(path -> Objects.requireNonNull(path.get(parameter.id())))
                        .toList();
    }

    Optional<String> warning() {
        return Optional.of(count - departures.size())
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
