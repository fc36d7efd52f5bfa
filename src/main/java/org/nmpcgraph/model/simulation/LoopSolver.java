package org.nmpcgraph.model.simulation;

import java.util.Arrays;
import java.util.List;
import org.nmpcgraph.function.Axis;
import org.nmpcgraph.function.Knots;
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

    private final CellBlock block;
    private final Cell[] inner;
    private final Cell[] tears;
    private final double tolerance;
    private final double[] perUnit;
    private final double[] residual;
    private final double[] step;
    private final double[] previous;
    private final double[] matrix;

    /** A step no longer than the last step is taken along the tangent, and leaves an error of about its square. */
    LoopSolver(Network network, CellBlock block, double lastStep) {
        this.block = block;
        inner = block.inner();
        tears = block.tears();
        residual = new double[tears.length];
        step = new double[tears.length];
        previous = new double[tears.length];
        matrix = new double[tears.length * tears.length];
        boolean takesRates =
                network.structure().links().stream().anyMatch(link -> link.type() == ComponentType.DIFFERENTIAL);
        tolerance = takesRates ? Math.min(lastStep, LAST_STEP_UNDER_RATES) : lastStep;
        perUnit = new double[tears.length];
    }

    /** Measures each tear by the knots of the functions that read it, since a latent quantity may vary very little. */
    void measureTears() {
        Arrays.fill(perUnit, 1);
        for (Cell[] readers : List.of(inner, tears)) {
            for (Cell reader : readers) {
                List<Axis> axes = reader.function == null ? List.of() : reader.function.axes();
                for (int axis = 0; axis < axes.size(); axis++) {
                    int tear = Arrays.asList(tears).indexOf(reader.input(axis));
                    if (tear >= 0) {
                        Knots knots = axes.get(axis).knots();
                        perUnit[tear] = Math.max(perUnit[tear], USUAL_SPAN / (knots.high() - knots.low()));
                    }
                }
            }
        }
    }

    /** Returns whether it found a solution. If so, the cells hold it and the derivatives there. */
    boolean solve() {
        if (block.stocks() == 0) {
            iterateWhileContracting();
            return newton();
        }
        return (tears.length == 1 && newtonOnOneStock()) || newton();
    }

    private void iterateWhileContracting() {
        block.readTears(previous);
        double lastChange = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MOST_SWEEPS && lastChange > tolerance; sweep++) {
            block.readTears(step);
            block.settleInner();
            double change = 0;
            for (int tear = 0; tear < tears.length; tear++) {
                tears[tear].settle();
                change += Math.abs(tears[tear].value - step[tear]);
            }
            if (Double.isNaN(change) || change > CONTRACTION * lastChange) {
                block.setTears(previous);
                return;
            }
            System.arraycopy(step, 0, previous, 0, tears.length);
            lastChange = change;
        }
    }

    /**
     * The commonest loop, solved as {@link #newton} would but without its matrices. Where a whole step does not help or
     * leaves the range, it puts the guess back and gives up.
     */
    private boolean newtonOnOneStock() {
        Cell stock = tears[0];
        double guess = stock.value;
        double misfit = Double.POSITIVE_INFINITY;
        stock.change = 1;
        for (int iteration = 0; iteration < MOST_NEWTON_STEPS; iteration++) {
            for (Cell cell : inner) {
                cell.settle();
                cell.change = cell.tangent();
            }
            double value = stock.value;
            double gap = stock.compute() - value;
            double inverse = 1 / (1 - stock.tangent());
            double move = inverse * gap;
            if (!(inverse > 0 && Math.abs(gap) < misfit) || stock.clamp(value + move) != value + move) {
                break;
            }
            if (sizeOf(move, 0, value) <= tolerance) {
                stock.atLimit = false;
                block.inverse()[0] = inverse;
                moveAlongChanges(move);
                return true;
            }
            misfit = Math.abs(gap);
            stock.value = value + move;
        }
        stock.value = guess;
        clearChanges();
        return false;
    }

    private double sizeOf(double move, int tear, double value) {
        return Math.abs(move) * perUnit[tear] - ROUNDING * Math.abs(value);
    }

    boolean newton() {
        double misfit = evaluate();
        for (int iteration = 0; iteration < MOST_NEWTON_STEPS && !Double.isNaN(misfit); iteration++) {
            int determinant = linearise();
            if (determinant == 0) {
                break;
            }
            if (planStep() <= tolerance) {
                for (int tear = 0; tear < tears.length; tear++) {
                    tears[tear].change = step[tear];
                }
                spreadChanges();
                moveAlongChanges(1);
                // A stock that grows faster than the step can follow has a solution only on the wrong branch.
                return determinant > 0 || block.stocks() < tears.length;
            }
            misfit = descend(misfit);
        }
        clearChanges();
        return false;
    }

    /** Computes the block from its tears' values and returns the squared distance from what they compute. */
    double evaluate() {
        block.settleInner();
        double misfit = 0;
        for (int tear = 0; tear < tears.length; tear++) {
            Cell cell = tears[tear];
            double wanted = cell.compute();
            cell.atLimit = wanted != cell.value && cell.clamp(wanted) == cell.value;
            if (cell.atLimit) {
                cell.gain = 0;
            }
            residual[tear] = cell.atLimit ? 0 : wanted - cell.value;
            misfit += residual[tear] * residual[tear];
        }
        return misfit;
    }

    /** What a tear computes, less its value, as of the last evaluation. */
    double residual(int tear) {
        return residual[tear];
    }

    private int linearise() {
        for (int column = 0; column < tears.length; column++) {
            tears[column].change = 1;
            spreadChanges();
            for (int row = 0; row < tears.length; row++) {
                matrix[row * tears.length + column] = tears[row].change - tears[row].tangent();
            }
            tears[column].change = 0;
        }
        return SmallMatrix.invert(matrix, block.inverse(), tears.length);
    }

    private void spreadChanges() {
        for (Cell cell : inner) {
            cell.change = cell.tangent();
        }
    }

    /** Returns the size of Newton's step. */
    private double planStep() {
        double[] inverse = block.inverse();
        double size = 0;
        for (int row = 0; row < tears.length; row++) {
            double sum = 0;
            for (int column = 0; column < tears.length; column++) {
                sum += inverse[row * tears.length + column] * residual[column];
            }
            step[row] = sum;
            size += sizeOf(sum, row, tears[row].value);
        }
        return size;
    }

    /** Takes as much of the step as lowers the misfit, and returns the new misfit, or NaN if no part does. */
    private double descend(double misfit) {
        block.readTears(previous);
        double share = 1;
        for (int halving = 0; halving <= MOST_HALVINGS; halving++) {
            for (int tear = 0; tear < tears.length; tear++) {
                tears[tear].value = tears[tear].clamp(previous[tear] + share * step[tear]);
            }
            double lower = evaluate();
            if (lower < misfit) {
                return lower;
            }
            share /= 2;
        }
        return Double.NaN;
    }

    private void moveAlongChanges(double factor) {
        moveAlongChanges(inner, factor);
        moveAlongChanges(tears, factor);
    }

    private static void moveAlongChanges(Cell[] cells, double factor) {
        for (Cell cell : cells) {
            cell.value = cell.clamp(cell.value + factor * cell.change);
            cell.change = 0;
        }
    }

    private void clearChanges() {
        for (Cell cell : inner) {
            cell.change = 0;
        }
        for (Cell cell : tears) {
            cell.change = 0;
        }
    }
}
