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

    private final Block block;
    private final LoopSolver solver;

    NearestSolutionSearch(Block block, LoopSolver solver) {
        this.block = block;
        this.solver = solver;
    }

    /** Returns whether it found a solution, starting from the previous values of all nodes. */
    boolean solve(Stage stage, double[] previous) {
        int first = block.firstTear();
        System.arraycopy(previous, first, stage.value, first, block.tears());
        double[] best = Arrays.copyOfRange(stage.value, first, block.end());
        double leastMisfit = solver.evaluate(stage);
        for (int round = 0; round < (block.tears() == 1 ? 1 : MOST_ROUNDS); round++) {
            for (int tear = 0; tear < block.tears(); tear++) {
                stage.value[first + tear] = searchAlong(stage, tear);
            }
            double misfit = solver.evaluate(stage);
            double[] found = Arrays.copyOfRange(stage.value, first, block.end());
            boolean improved = misfit < WORTHWHILE * leastMisfit;
            if (misfit < leastMisfit) {
                leastMisfit = misfit;
                best = found;
            }
            if (solver.newton(stage)) {
                return true;
            }
            if (!improved) {
                break;
            }
            System.arraycopy(found, 0, stage.value, first, found.length);
        }
        System.arraycopy(best, 0, stage.value, first, best.length);
        Arrays.stream(stage.loopInverse).forEach(NearestSolutionSearch::dropNonFinite);
        return solver.evaluate(stage) < SOLVED_MISFIT;
    }

    private static void dropNonFinite(double[] inverse) {
        Arrays.setAll(inverse, index -> Double.isFinite(inverse[index]) ? inverse[index] : 0);
    }

    private double searchAlong(Stage stage, int tear) {
        int node = block.firstTear() + tear;
        DoubleUnaryOperator residual = guess -> {
            stage.value[node] = stage.clamp(node, guess);
            solver.evaluate(stage);
            return solver.residual(tear);
        };
        double start = stage.value[node];
        double atStart = residual.applyAsDouble(start);
        double best = start;
        double least = Math.abs(atStart);
        for (double distance = FIRST_DISTANCE; distance < LAST_DISTANCE && least > 0; distance *= WIDENING) {
            for (int side = -1; side <= 1; side += 2) {
                double guess = start + side * distance;
                double there = residual.applyAsDouble(guess);
                if (there * atStart <= 0) {
                    return stage.clamp(node, bisect(residual, start, guess, atStart));
                }
                if (Math.abs(there) < least) {
                    least = Math.abs(there);
                    best = guess;
                }
            }
        }
        return stage.clamp(node, closeIn(residual, best, Math.max(Math.abs(best - start), FIRST_DISTANCE)));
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
