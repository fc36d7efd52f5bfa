package org.nmpcgraph.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.model.Scaling;
import org.nmpcgraph.model.Uncertainty;
import org.nmpcgraph.model.estimation.Noise;
import org.nmpcgraph.model.simulation.Timeline;

/** Sums forecast errors up as a curve that never falls with the horizon. */
final class ErrorGrowth {
    /** A random walk's error grows with the square root of the horizon, and a misjudged trend's somewhat faster. */
    private static final double FASTEST_GROWTH = 0.6;

    /** The longest horizons have few errors each, so they are pooled until they hold this share of all. */
    private static final double LAST_SHARE = 0.25;

    /** Errors at neighbouring horizons, in usual steps. */
    private record Pool(double horizon, double variance, int count) {
        Pool with(Pool other) {
            int total = count + other.count;
            return new Pool(
                    (horizon * count + other.horizon * other.count) / total,
                    (variance * count + other.variance * other.count) / total,
                    total);
        }
    }

    private ErrorGrowth() {}

    /** One output's uncertainty in the user's units, from errors and noise in standard scores. */
    static Uncertainty of(FitProblem problem, int output, List<ForecastErrors.Attempt> attempts, Noise noise) {
        List<Pool> pools = pooledByDoubling(problem.timeline(), output, attempts);
        if (pools.isEmpty()) {
            pools.add(new Pool(1, 1, 1));
        }
        int total = pools.stream().mapToInt(Pool::count).sum();
        while (pools.size() > 1 && pools.get(pools.size() - 1).count() < LAST_SHARE * total) {
            Pool last = pools.remove(pools.size() - 1);
            pools.set(pools.size() - 1, pools.get(pools.size() - 1).with(last));
        }
        double[] errors = rising(pools);
        int last = errors.length - 1;
        int earlier = Math.max(0, last - 2);
        double growth = Math.log(errors[last] / errors[earlier])
                / Math.log(pools.get(last).horizon() / pools.get(earlier).horizon());
        Scaling scaling = problem.network().scaling();
        double spread = scaling.of(problem.network()
                        .structure()
                        .originOf(problem.outputs().get(output).id()))
                .spread();
        return new Uncertainty(
                noise.times(spread),
                pools.stream()
                        .mapToDouble(pool -> pool.horizon() * scaling.timeStep())
                        .toArray(),
                Arrays.stream(errors).map(error -> error * spread).toArray(),
                growth > 0 ? Math.min(growth, FASTEST_GROWTH) : 0);
    }

    private static List<Pool> pooledByDoubling(Timeline timeline, int output, List<ForecastErrors.Attempt> attempts) {
        Map<Integer, List<double[]>> byDoubling = new TreeMap<>();
        for (ForecastErrors.Attempt attempt : attempts) {
            double[] errors = attempt.errors()[output];
            for (int index = 0; index < errors.length; index++) {
                double horizon = timeline.time(attempt.origin() + 1 + index) - timeline.time(attempt.origin());
                if (!Double.isNaN(errors[index])) {
                    byDoubling
                            .computeIfAbsent(Math.getExponent(horizon * 1.01), key -> new ArrayList<>())
                            .add(new double[] {horizon, errors[index]});
                }
            }
        }
        List<Pool> pools = new ArrayList<>();
        for (List<double[]> pairs : byDoubling.values()) {
            double error = Errors.trimmedRootMeanSquare(
                    pairs.stream().mapToDouble(pair -> pair[1]).toArray());
            pools.add(new Pool(
                    pairs.stream().mapToDouble(pair -> pair[0]).average().orElseThrow(), error * error, pairs.size()));
        }
        return pools;
    }

    /** Isotonic regression of the variances: each is the greatest of the least means of the runs that hold it. */
    private static double[] rising(List<Pool> pools) {
        double[] errors = new double[pools.size()];
        for (int index = 0; index < errors.length; index++) {
            for (int from = 0; from <= index; from++) {
                double least = Double.POSITIVE_INFINITY;
                for (int to = index; to < errors.length; to++) {
                    least = Math.min(
                            least,
                            pools.subList(from, to + 1).stream()
                                    .reduce(Pool::with)
                                    .orElseThrow()
                                    .variance());
                }
                errors[index] = Math.max(errors[index], Math.sqrt(least));
            }
        }
        return errors;
    }
}
