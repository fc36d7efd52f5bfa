package org.nmpcgraph.forecast.question;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.nmpcgraph.graph.Range;

/**
 * Finds the change nearest to none that makes up a shortfall. It works outwards in both directions and looks into each
 * dip on the way, since loops and valleys can give several answers.
 */
final class LeastChange {

    private static final double FIRST_STEP = 0.05;
    private static final double GROWTH = 1.5;
    private static final int DIP_PROBES = 14;
    private static final int MOST_REFINEMENTS = 40;
    private static final double GOLDEN_SHARE = 0.382;

    private final DoubleUnaryOperator shortfall;
    private final double tolerance;
    private final NavigableMap<Double, Double> tried = new TreeMap<>();

    private LeastChange(DoubleUnaryOperator shortfall, double tolerance) {
        this.shortfall = shortfall;
        this.tolerance = tolerance;
    }

    /**
     * Where no change within the limits is enough, this is the least of those that come nearest.
     *
     * @param shortfall positive at 0, and infinite where it cannot be computed
     * @param tolerance a shortfall that counts as none
     */
    static double within(Range limits, DoubleUnaryOperator shortfall, double tolerance) {
        return new LeastChange(shortfall, tolerance).search(limits);
    }

    private double search(Range limits) {
        Set<Double> grid = new HashSet<>(Set.of(0.0));
        at(0);
        double furthest = Math.max(-limits.min(), limits.max());
        for (double step = FIRST_STEP; best() > tolerance && step < GROWTH * furthest; step *= GROWTH) {
            for (double change : new double[] {limits.clamp(step), limits.clamp(-step)}) {
                at(change);
                grid.add(change);
            }
            for (double change : List.copyOf(grid)) {
                if (isDip(change)) {
                    grid.remove(change);
                    descend(change);
                }
            }
        }
        double enough = Math.max(0, best());
        return DoubleStream.of(
                        firstTo(enough, tried.tailMap(0.0, true)),
                        firstTo(enough, tried.headMap(0.0, true).descendingMap()))
                .boxed()
                .min(Comparator.comparingDouble(Math::abs))
                .orElseThrow();
    }

    private boolean isDip(double change) {
        Double before = tried.lowerKey(change);
        Double after = tried.higherKey(change);
        return before != null
                && after != null
                && at(change) > tolerance
                && at(change) <= Math.min(at(before), at(after))
                && at(change) + tolerance < Math.max(at(before), at(after));
    }

    /** A golden-section search, which ends as soon as the shortfall is made up. */
    private void descend(double start) {
        double lowest = start;
        for (int probe = 0; probe < DIP_PROBES && at(lowest) > tolerance; probe++) {
            double before = Objects.requireNonNull(tried.lowerKey(lowest));
            double after = Objects.requireNonNull(tried.higherKey(lowest));
            double next = lowest + GOLDEN_SHARE * ((lowest - before > after - lowest ? before : after) - lowest);
            lowest = at(next) < at(lowest) ? next : lowest;
        }
    }

    /** Along changes that lead away from none, where the shortfall first falls to a level. Infinite if it never does. */
    private double firstTo(double level, Map<Double, Double> outwards) {
        double failing = 0;
        for (double change : List.copyOf(outwards.keySet())) {
            if (at(change) <= level + tolerance) {
                double refined = change == 0 ? 0 : refine(failing, change, level + tolerance / 2);
                // A goal that is missed at a limit is missed at that round number, and not a hair before it.
                return level > 0 && Math.abs(refined - change) < 1e-3 * Math.abs(change) ? change : refined;
            }
            failing = change;
        }
        return Double.POSITIVE_INFINITY;
    }

    /** False position and halving in turn. A level stretch, as at a limit, is followed back to where it begins. */
    private double refine(double failing, double passing, double level) {
        double near = failing;
        double far = passing;
        for (int step = 0; step < MOST_REFINEMENTS && Math.abs(far - near) > 1e-5 * Math.abs(far); step++) {
            double share = (at(near) - level) / (at(near) - at(far));
            double next = near + (step % 2 == 0 && share > 0 && share < 0.999 ? share : 0.5) * (far - near);
            if (Math.abs(at(next) - level) < tolerance / 4) {
                return next;
            } else if (at(next) > level + tolerance / 2) {
                near = next;
            } else {
                far = next;
            }
        }
        return far;
    }

    private double best() {
        return Collections.min(tried.values());
    }

    private double at(double change) {
        return tried.computeIfAbsent(change, shortfall::applyAsDouble);
    }
}
