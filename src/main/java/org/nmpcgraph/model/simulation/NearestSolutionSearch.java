package org.nmpcgraph.model.simulation;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The last resort for a loop (the paper's section VI). It probes one tear at a time outwards from the previous value,
 * within the range, and takes the nearest solution or, where there is none, the least residual.
 */
final class NearestSolutionSearch {
    private static final double FIRST_DISTANCE = 1e-3;
    private static final double LAST_DISTANCE = 1e4;
    private static final double WIDENING = 1.5;
    private static final int HALVINGS = 45;
    private static final int MOST_ROUNDS = 6;
    /** Another round follows only one that shrank the misfit this much. */
    private static final double WORTHWHILE = 0.8;

    private static final double SOLVED_MISFIT = 1e-14;

    private final CellBlock block;
    private final LoopSolver solver;

    NearestSolutionSearch(CellBlock block, LoopSolver solver) {
        this.block = block;
        this.solver = solver;
    }

    /** Returns whether it found a solution, starting from the tears' previous values, which go by node. */
    boolean solve(double[] previous) {
        Cell[] tears = block.tears();
        double[] best =
                Arrays.stream(tears).mapToDouble(tear -> previous[tear.node]).toArray();
        block.setTears(best);
        double leastMisfit = solver.evaluate();
        for (int round = 0; round < (tears.length == 1 ? 1 : MOST_ROUNDS); round++) {
            for (int tear = 0; tear < tears.length; tear++) {
                tears[tear].value = searchAlong(tear);
            }
            double misfit = solver.evaluate();
            double[] found = new double[tears.length];
            block.readTears(found);
            boolean improved = misfit < WORTHWHILE * leastMisfit;
            if (misfit < leastMisfit) {
                leastMisfit = misfit;
                best = found;
            }
            if (solver.newton()) {
                return true;
            }
            if (!improved) {
                break;
            }
            block.setTears(found);
        }
        block.setTears(best);
        double[] inverse = block.inverse();
        Arrays.setAll(inverse, index -> Double.isFinite(inverse[index]) ? inverse[index] : 0);
        return solver.evaluate() < SOLVED_MISFIT;
    }

    private double searchAlong(int tear) {
        Cell cell = block.tears()[tear];
        DoubleUnaryOperator residual = guess -> {
            cell.value = cell.clamp(guess);
            solver.evaluate();
            return solver.residual(tear);
        };
        double start = cell.value;
        double atStart = residual.applyAsDouble(start);
        double best = start;
        double least = Math.abs(atStart);
        for (double distance = FIRST_DISTANCE; distance < LAST_DISTANCE && least > 0; distance *= WIDENING) {
            for (int side = -1; side <= 1; side += 2) {
                double guess = start + side * distance;
                double there = residual.applyAsDouble(guess);
                if (there * atStart <= 0) {
                    return cell.clamp(bisect(residual, start, guess, atStart));
                }
                if (Math.abs(there) < least) {
                    least = Math.abs(there);
                    best = guess;
                }
            }
        }
        return cell.clamp(closeIn(residual, best, Math.max(Math.abs(best - start), FIRST_DISTANCE)));
    }

    private static double bisect(DoubleUnaryOperator residual, double start, double beyond, double atStart) {
        double near = start;
        double far = beyond;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (near + far) / 2;
            if (residual.applyAsDouble(middle) * atStart > 0) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return far;
    }

    private static double closeIn(DoubleUnaryOperator residual, double start, double reach) {
        double best = start;
        double least = Math.abs(residual.applyAsDouble(best));
        for (int probe = 0; probe < HALVINGS; probe++) {
            double guess = best + Math.scalb(probe % 2 == 0 ? reach : -reach, -1 - probe / 2);
            double there = Math.abs(residual.applyAsDouble(guess));
            if (there < least) {
                least = there;
                best = guess;
            }
        }
        return best;
    }
}
