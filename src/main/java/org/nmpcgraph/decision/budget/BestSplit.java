package org.nmpcgraph.decision.budget;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * Moves amounts from one share to another for as long as that pays, in ever smaller steps. The first steps are large,
 * so it crosses the slow start of an S-shaped response, and it needs no slopes.
 */
final class BestSplit {
    /** The last step is about a thousandth of the sum. */
    private static final int HALVINGS = 10;

    private final List<Range> limits;
    private final ToDoubleFunction<double[]> worth;
    private double[] shares;
    private double best;

    private BestSplit(double[] start, List<Range> limits, ToDoubleFunction<double[]> worth) {
        this.limits = limits;
        this.worth = worth;
        shares = start;
        best = worth.applyAsDouble(start);
    }

    /** The shares keep the sum of the start, which is within the limits. Where nothing pays, they stay as they are. */
    static double[] from(double[] start, List<Range> limits, ToDoubleFunction<double[]> worth) {
        BestSplit search = new BestSplit(start, limits, worth);
        double sum = Arrays.stream(start).sum();
        for (int halving = 0; halving <= HALVINGS; ) {
            halving += search.movesAny(Math.scalb(sum, -halving)) ? 0 : 1;
        }
        return search.shares;
    }

    /** The shares nearest in proportion to a plan that have a given sum, which the limits must allow. */
    static double[] inProportion(double[] plan, List<Range> limits, double sum) {
        double factor = sum / Arrays.stream(plan).sum();
        double[] shares = IntStream.range(0, plan.length)
                .mapToDouble(share -> limits.get(share).clamp(factor * plan[share]))
                .toArray();
        double rest = sum - Arrays.stream(shares).sum();
        double[] room = IntStream.range(0, plan.length)
                .mapToDouble(share -> limits.get(share).clamp(shares[share] + rest) - shares[share])
                .toArray();
        double allRoom = Arrays.stream(room).sum();
        Vectors.addMultiple(allRoom == 0 ? 0 : rest / allRoom, room, shares);
        return shares;
    }

    private boolean movesAny(double step) {
        boolean moved = false;
        for (int from = 0; from < shares.length; from++) {
            for (int to = 0; to < shares.length; to++) {
                moved |= from != to && moves(from, to, step);
            }
        }
        return moved;
    }

    private boolean moves(int from, int to, double step) {
        double amount = Math.min(
                step,
                Math.min(shares[from] - limits.get(from).min(), limits.get(to).max() - shares[to]));
        if (amount <= 0) {
            return false;
        }
        double[] moved = shares.clone();
        moved[from] -= amount;
        moved[to] += amount;
        double result = worth.applyAsDouble(moved);
        // A gain within the rounding of a sum is none.
        boolean pays = result - best > 1e-10 * Math.abs(result);
        if (pays) {
            shares = moved;
            best = result;
        }
        return pays;
    }
}
