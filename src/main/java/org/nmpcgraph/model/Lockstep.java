package org.nmpcgraph.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.series.BoundData;

/**
 * A driver that was all but a weighted sum of others throughout the history, so that their effects cannot be told
 * apart. All is in standard scores.
 *
 * @param weights by the other drivers' ids
 * @param tolerance the furthest that it was from that sum
 */
public record Lockstep(String driver, Map<String, Double> weights, double tolerance) {
    /** The share of a driver's spread that may be its own. */
    private static final double OWN_SHARE = 0.25;

    /** A driver that makes up less of the sum is no partner. */
    private static final double LEAST_WEIGHT = 0.1;

    private static final int ROWS_PER_WEIGHT = 5;

    public Lockstep {
        weights = Collections.unmodifiableMap(new LinkedHashMap<>(weights));
    }

    /** Sets each driver against those before it that are not in lockstep themselves. */
    public static List<Lockstep> allIn(Graph graph, Scaling scaling, BoundData history) {
        List<Lockstep> found = new ArrayList<>();
        Map<String, double[]> free = new LinkedHashMap<>();
        for (Parameter driver : graph.parameters()) {
            if (!driver.isDriver() || graph.consumersOf(driver.id()).isEmpty()) {
                continue;
            }
            double[] scores = scaling.scores(driver.id(), history.values(driver.id()));
            if (Errors.rootMeanSquare(scores) > 0) {
                Optional<Lockstep> lockstep = of(driver.id(), scores, free).flatMap(all -> {
                    Map<String, double[]> partners = new LinkedHashMap<>(free);
                    partners.keySet().removeIf(id -> Math.abs(all.weights.getOrDefault(id, 0.0)) < LEAST_WEIGHT);
                    return of(driver.id(), scores, partners);
                });
                lockstep.ifPresentOrElse(found::add, () -> free.put(driver.id(), scores));
            }
        }
        return found;
    }

    private static Optional<Lockstep> of(String driver, double[] scores, Map<String, double[]> others) {
        if (others.isEmpty() || scores.length < ROWS_PER_WEIGHT * (others.size() + 1)) {
            return Optional.empty();
        }
        LinearFit fit = LinearFit.of(List.copyOf(others.values()), scores);
        Map<String, Double> weights = new LinkedHashMap<>();
        others.keySet().forEach(id -> weights.put(id, fit.weights()[weights.size()]));
        double[] apart = fit.residuals();
        return Errors.rootMeanSquare(apart) < OWN_SHARE
                ? Optional.of(new Lockstep(driver, weights, Errors.quantile(apart, 1)))
                : Optional.empty();
    }

    /** The driver and its partners. */
    public List<String> ids() {
        return Stream.concat(weights.keySet().stream(), Stream.of(driver)).toList();
    }

    /** At each row, how far the driver is from the sum, given each driver's scores by id. */
    public double[] apart(Function<String, double[]> scores) {
        double[] apart = scores.apply(driver).clone();
        weights.forEach((id, weight) -> {
            double[] other = scores.apply(id);
            Arrays.setAll(apart, row -> apart[row] - weight * other[row]);
        });
        return apart;
    }
}
