package org.nmpcgraph.model.simulation;

import java.util.Arrays;
import org.nmpcgraph.function.Knots;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.graph.ComponentType;

/**
 * Solves one block of a stage, starting from the values that its tears hold. A loop without delay is iterated by
 * Gauss-Seidel while that contracts; then, and for stocks at once, Newton's method takes over, within the ranges and
 * with every step shortened until it helps.
 */
final class LoopSolver {
    /** Gauss-Seidel goes on while a sweep shrinks the change at least this much. Slower, Newton is cheaper. */
    private static final double CONTRACTION = 0.2;

    /** A differential coupling's rate magnifies whatever error a loop leaves. */
    private static final double LAST_STEP_UNDER_RATES = 1e-6;

    /** The span of a standard score. */
    private static final double USUAL_SPAN = 4;

    /** A share of a value that is too small to matter, whatever the tolerance. */
    private static final double ROUNDING = 1e-9;

    private static final int MOST_SWEEPS = 8;
    private static final int MOST_NEWTON_STEPS = 25;
    private static final int MOST_HALVINGS = 8;

    private final Block block;
    private final int blockIndex;
    private final int tears;
    private final double tolerance;
    private final double[] perUnit;
    private final double[] residual;
    private final double[] step;
    private final double[] previous;
    private final double[] matrix;

    /** Zero outside the block. */
    private final double[] changes;

    /** A step no longer than the last step is taken along the tangent, and leaves an error of about its square. */
    LoopSolver(Network network, int blockIndex, double lastStep) {
        this.blockIndex = blockIndex;
        block = network.blocks[blockIndex];
        tears = block.tears();
        residual = new double[tears];
        step = new double[tears];
        previous = new double[tears];
        matrix = new double[tears * tears];
        changes = new double[network.nodeCount()];

        boolean takesRates =
                network.structure().links().stream().anyMatch(link -> link.type() == ComponentType.DIFFERENTIAL);
        tolerance = takesRates ? Math.min(lastStep, LAST_STEP_UNDER_RATES) : lastStep;
        perUnit = new double[tears];
    }

    /** Measures each tear by the knots of the functions that read it, since a latent quantity may vary very little. */
    void use(Network network, MonotoneFunction[] functions) {
        Arrays.fill(perUnit, 1);
        for (int node = block.start(); node < block.end(); node++) {
            int firstEdge = network.firstEdge[node];
            for (int edge = firstEdge; edge < network.firstEdge[node + 1]; edge++) {
                int tear = network.source[edge] - block.firstTear();
                if (tear >= 0 && network.operation[node] == Operation.FUNCTION) {
                    Knots knots = functions[network.slot[node]]
                            .axes()
                            .get(edge - firstEdge)
                            .knots();
                    perUnit[tear] = Math.max(perUnit[tear], USUAL_SPAN / (knots.high() - knots.low()));
                }
            }
        }
    }

    /** Returns whether it found a solution. If so, the stage holds it and the derivatives there. */
    boolean solve(Stage stage) {
        if (block.integralTears() == 0) {
            iterateWhileContracting(stage);
            return newton(stage);
        }
        return (tears == 1 && newtonOnOneStock(stage)) || newton(stage);
    }

    private void iterateWhileContracting(Stage stage) {
        System.arraycopy(stage.value, block.firstTear(), previous, 0, tears);
        double lastChange = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MOST_SWEEPS && lastChange > tolerance; sweep++) {
            System.arraycopy(stage.value, block.firstTear(), step, 0, tears);
            stage.computeAll(block.start(), block.end());
            double change = 0;
            for (int tear = 0; tear < tears; tear++) {
                change += Math.abs(stage.value[block.firstTear() + tear] - step[tear]);
            }
            if (Double.isNaN(change) || change > CONTRACTION * lastChange) {
                System.arraycopy(previous, 0, stage.value, block.firstTear(), tears);
                return;
            }
            System.arraycopy(step, 0, previous, 0, tears);
            lastChange = change;
        }
    }

    /**
     * The commonest loop, solved as {@link #newton} would but without its matrices. Where a whole step does not help or
     * leaves the range, it puts the guess back and gives up.
     */
    private boolean newtonOnOneStock(Stage stage) {
        int stock = block.firstTear();
        double guess = stage.value[stock];
        double misfit = Double.POSITIVE_INFINITY;
        changes[stock] = 1;
        for (int iteration = 0; iteration < MOST_NEWTON_STEPS; iteration++) {
            stage.computeAll(block.start(), stock);
            spreadChanges(stage);
            double value = stage.value[stock];
            double gap = stage.compute(stock) - value;
            double inverse = 1 / (1 - stage.tangent(stock, changes));
            double move = inverse * gap;
            if (!(inverse > 0 && Math.abs(gap) < misfit) || stage.clamp(stock, value + move) != value + move) {
                break;
            }
            if (sizeOf(move, 0, value) <= tolerance) {
                stage.atLimit[stock] = false;
                stage.loopInverse[blockIndex][0] = inverse;
                step[0] = move;
                finishAlongTangent(stage);
                return true;
            }
            misfit = Math.abs(gap);
            stage.value[stock] = value + move;
        }
        stage.value[stock] = guess;
        return false;
    }

    private double sizeOf(double move, int tear, double value) {
        return Math.abs(move) * perUnit[tear] - ROUNDING * Math.abs(value);
    }

    boolean newton(Stage stage) {
        double misfit = evaluate(stage);
        for (int iteration = 0; iteration < MOST_NEWTON_STEPS; iteration++) {
            int determinant = linearise(stage);
            if (determinant == 0) {
                return false;
            }
            if (planStep(stage) <= tolerance) {
                finishAlongTangent(stage);
                // A stock that grows faster than the step can follow has a solution only on the wrong branch.
                return determinant > 0 || block.integralTears() < tears;
            }
            misfit = descend(stage, misfit);
            if (Double.isNaN(misfit)) {
                return false;
            }
        }
        return false;
    }

    /** Computes the block from its tears' values and returns the squared distance from what they compute. */
    double evaluate(Stage stage) {
        stage.computeAll(block.start(), block.firstTear());
        double misfit = 0;
        for (int tear = 0; tear < tears; tear++) {
            int node = block.firstTear() + tear;
            double wanted = stage.compute(node);
            boolean pressed = wanted != stage.value[node] && stage.clamp(node, wanted) == stage.value[node];
            stage.atLimit[node] = pressed;
            if (pressed) {
                stage.gain[node] = 0;
            }
            residual[tear] = pressed ? 0 : wanted - stage.value[node];
            misfit += residual[tear] * residual[tear];
        }
        return misfit;
    }

    /** What a tear computes, less its value, as of the last evaluation. */
    double residual(int tear) {
        return residual[tear];
    }

    private int linearise(Stage stage) {
        int firstTear = block.firstTear();
        for (int column = 0; column < tears; column++) {
            for (int tear = 0; tear < tears; tear++) {
                changes[firstTear + tear] = tear == column ? 1 : 0;
            }
            spreadChanges(stage);
            for (int row = 0; row < tears; row++) {
                matrix[row * tears + column] = changes[firstTear + row] - stage.tangent(firstTear + row, changes);
            }
        }
        return SmallMatrix.invert(matrix, stage.loopInverse[blockIndex], tears);
    }

    private void spreadChanges(Stage stage) {
        for (int node = block.start(); node < block.firstTear(); node++) {
            changes[node] = stage.tangent(node, changes);
        }
    }

    /** Returns the size of Newton's step. */
    private double planStep(Stage stage) {
        double[] inverse = stage.loopInverse[blockIndex];
        double size = 0;
        for (int row = 0; row < tears; row++) {
            double sum = 0;
            for (int column = 0; column < tears; column++) {
                sum += inverse[row * tears + column] * residual[column];
            }
            step[row] = sum;
            previous[row] = stage.value[block.firstTear() + row];
            size += sizeOf(sum, row, previous[row]);
        }
        return size;
    }

    /** Takes as much of the step as lowers the misfit, and returns the new misfit, or NaN if no part does. */
    private double descend(Stage stage, double misfit) {
        double share = 1;
        for (int halving = 0; halving <= MOST_HALVINGS; halving++) {
            for (int tear = 0; tear < tears; tear++) {
                int node = block.firstTear() + tear;
                stage.value[node] = stage.clamp(node, previous[tear] + share * step[tear]);
            }
            double lower = evaluate(stage);
            if (lower < misfit) {
                return lower;
            }
            share /= 2;
        }
        return Double.NaN;
    }

    private void finishAlongTangent(Stage stage) {
        if (tears == 1) {
            for (int node = block.start(); node < block.end(); node++) {
                stage.value[node] = stage.clamp(node, stage.value[node] + step[0] * changes[node]);
            }
            return;
        }
        System.arraycopy(step, 0, changes, block.firstTear(), tears);
        spreadChanges(stage);
        for (int node = block.start(); node < block.end(); node++) {
            stage.value[node] = stage.clamp(node, stage.value[node] + changes[node]);
        }
    }
}
