package org.nmpcgraph.model.statistics;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.nmpcgraph.graph.Range;

/**
 * Finds the change nearest to none that makes up a shortfall. It works outwards in both directions and looks into each
 * dip on the way, since loops and valleys can give several answers.
 */
public final class LeastChange {
    private static final double FIRST_STEP = 0.05;
    private static final double GROWTH = 1.5;

    private final DoubleUnaryOperator shortfall;
    private final NavigableMap<Double, Double> tried = new TreeMap<>();

    private LeastChange(DoubleUnaryOperator shortfall) {
        this.shortfall = shortfall;
    }

    /**
     * Where no change within the limits is enough, this is the least of those that come nearest.
     *
     * @param shortfall positive at 0, and infinite where it cannot be computed
     * @param tolerance a shortfall that counts as none
     */
    public static double within(Range limits, DoubleUnaryOperator shortfall, double tolerance) {
        return new LeastChange(shortfall).search(limits, tolerance);
    }

    private double search(Range limits, double tolerance) {
        NavigableSet<Double> steps = new TreeSet<>(Set.of(0.0));
        Set<Double> dips = new HashSet<>();
        double furthest = Math.max(-limits.min(), limits.max());
        at(0);
        for (double step = FIRST_STEP; least() > tolerance && step < GROWTH * furthest; step *= GROWTH) {
            steps.addAll(List.of(limits.clamp(step), limits.clamp(-step)));
            steps.forEach(this::at);
            for (double change : steps) {
                Double before = steps.lower(change);
                Double after = steps.higher(change);
                if (before != null
                        && after != null
                        && isDip(at(before), at(change), at(after), tolerance)
                        && dips.add(change)) {
                    new BrentOptimizer(tolerance, tolerance)
                            .optimize(
                                    MaxEval.unlimited(),
                                    new UnivariateObjectiveFunction(this::at),
                                    GoalType.MINIMIZE,
                                    new SearchInterval(before, after, change));
                }
            }
        }
        double enough = Math.max(0, least()) + tolerance;
        double up = firstTo(enough, tried.tailMap(0.0, true).keySet());
        double down = firstTo(enough, tried.headMap(0.0, true).descendingKeySet());
        return up <= -down || Double.isNaN(down) ? up : down;
    }

    private static boolean isDip(double before, double here, double after, double tolerance) {
        return here > tolerance && here <= Math.min(before, after) && here + tolerance < Math.max(before, after);
    }

    /** Along changes that lead away from none, where the shortfall first falls to a level; NaN if it never does. */
    private double firstTo(double level, Set<Double> outwards) {
        double failing = 0;
        for (double change : List.copyOf(outwards)) {
            if (at(change) <= level) {
                double first = change == 0
                        ? 0
                        : new BrentSolver(1e-9)
                                .solve(
                                        Integer.MAX_VALUE,
                                        own -> at(own) - level,
                                        Math.min(failing, change),
                                        Math.max(failing, change));
                // A goal that is missed at a limit is missed at that round number, and not a hair before it.
                return least() > level / 2 && Math.abs(first - change) < 1e-3 * Math.abs(change) ? change : first;
            }
            failing = change;
        }
        return Double.NaN;
    }

    private double least() {
        return Collections.min(tried.values());
    }

    private double at(double change) {
        return tried.computeIfAbsent(change, own -> {
            double value = shortfall.applyAsDouble(own);
            return value < Float.MAX_VALUE ? value : Float.MAX_VALUE;
        });
    }
}
