package org.nmpcgraph.model.simulation;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.model.statistics.LeastChange;
import org.nmpcgraph.model.statistics.Thresholds;
import org.nmpcgraph.model.statistics.Vectors;

/**
 * The cells of one block of the schedule, solved from the values that its tears hold. Newton's method stays within the
 * ranges, and shortens each step until it helps.
 */
final class Block {
    /** A share of a value that is too small to matter, whatever the tolerance. */
    private static final double ROUNDING = 1e-9;

    private static final int MOST_STEPS = 25;

    /** In standard scores, how far the last resort looks. */
    private static final double REACH = 1e4;

    final Cell[] inner;
    final Cell[] tears;

    /** Of one less the tears' derivatives by each other, once the block is solved. */
    final DMatrixRMaj inverse;

    private final DMatrixRMaj matrix;
    private final double tolerance;
    private final double[] residuals;
    private final double[] step;
    private final double[] before;

    /** A step within the tolerance is the last. It is taken along the tangent, and leaves an error of about its square. */
    Block(Schedule.Block block, Cell[] cells, double tolerance) {
        this.tolerance = tolerance;
        inner = Arrays.copyOfRange(cells, block.start(), block.firstTear());
        tears = Arrays.copyOfRange(cells, block.firstTear(), block.end());
        inverse = new DMatrixRMaj(tears.length, tears.length);
        matrix = inverse.copy();
        residuals = new double[tears.length];
        step = residuals.clone();
        before = residuals.clone();
    }

    /** Returns whether it found a solution. If so, the cells hold it and the derivatives there. */
    boolean solve() {
        double misfit = evaluate();
        for (int count = 0; tears.length > 0 && count < MOST_STEPS && !Double.isNaN(misfit); count++) {
            double determinant = linearise();
            if (!(Math.abs(determinant) > ROUNDING * ROUNDING)) {
                break;
            }
            if (planStep() <= tolerance) {
                moveAlongTangent();
                // A stock that grows faster than the step can follow has a solution only on the wrong branch. Stocks
                // come first.
                return determinant > 0 || !tears[tears.length - 1].node.isStock();
            }
            misfit = descend(misfit);
        }
        clearChanges();
        return tears.length == 0;
    }

    /**
     * The last resort (the paper's section VI). From their previous values, one tear after another goes to its nearest
     * solution or, where there is none, to its least residual.
     */
    boolean search(double[] previous) {
        Arrays.stream(tears).forEach(tear -> tear.value = previous[tear.index]);
        for (int round = 0; round < 2 * tears.length - 1; round++) {
            IntStream.range(0, tears.length).forEach(this::searchAlong);
            double[] found = Vectors.of(tears.length, tear -> tears[tear].value);
            if (solve()) {
                return true;
            }
            IntStream.range(0, tears.length).forEach(tear -> tears[tear].value = found[tear]);
        }
        Arrays.setAll(inverse.data, index -> Double.isFinite(inverse.get(index)) ? inverse.get(index) : 0);
        return evaluate() < ROUNDING;
    }

    private void searchAlong(int tear) {
        Cell cell = tears[tear];
        double start = cell.value;
        DoubleUnaryOperator residual = change -> {
            cell.value = cell.clamp(start + change);
            evaluate();
            return residuals[tear];
        };
        double side = Math.signum(residual.applyAsDouble(0));
        Range limits = new Range(cell.clamp(start - REACH) - start, cell.clamp(start + REACH) - start);
        cell.value = cell.clamp(start + LeastChange.within(limits, residual.andThen(own -> side * own), ROUNDING));
    }

    /** Computes the block from its tears' values and returns the squared distance from what they compute. */
    private double evaluate() {
        for (Cell cell : inner) {
            cell.settle();
        }
        for (int tear = 0; tear < tears.length; tear++) {
            Cell cell = tears[tear];
            double wanted = cell.compute();
            cell.atLimit = wanted != cell.value && cell.clamp(wanted) == cell.value;
            cell.gain = cell.atLimit ? 0 : cell.gain;
            residuals[tear] = cell.atLimit ? 0 : wanted - cell.value;
        }
        return Vectors.dot(residuals, residuals);
    }

    /** Sets the inverse, and returns the determinant. */
    private double linearise() {
        for (int column = 0; column < tears.length; column++) {
            tears[column].change = 1;
            spreadChanges();
            for (int row = 0; row < tears.length; row++) {
                matrix.unsafe_set(row, column, tears[row].change - tears[row].tangent());
            }
            tears[column].change = 0;
        }
        CommonOps_DDRM.invert(matrix, inverse);
        return CommonOps_DDRM.det(matrix);
    }

    private void spreadChanges() {
        for (Cell cell : inner) {
            cell.change = cell.tangent();
        }
    }

    /** Returns the size of Newton's step. */
    private double planStep() {
        double size = 0;
        for (int row = 0; row < tears.length; row++) {
            step[row] = 0;
            for (int column = 0; column < tears.length; column++) {
                step[row] += inverse.unsafe_get(row, column) * residuals[column];
            }
            before[row] = tears[row].value;
            size += Math.abs(step[row]) * tears[row].fineness - ROUNDING * Math.abs(before[row]);
        }
        return size;
    }

    /** Takes as much of the step as lowers the misfit, and returns the new misfit, or NaN if no part does. */
    private double descend(double misfit) {
        for (double share = 1; share > Thresholds.NEGLIGIBLE; share /= 2) {
            for (int tear = 0; tear < tears.length; tear++) {
                tears[tear].value = tears[tear].clamp(before[tear] + share * step[tear]);
            }
            double lower = evaluate();
            if (lower < misfit) {
                return lower;
            }
        }
        return Double.NaN;
    }

    private void moveAlongTangent() {
        for (int tear = 0; tear < tears.length; tear++) {
            tears[tear].change = step[tear];
            tears[tear].value = tears[tear].clamp(before[tear] + step[tear]);
        }
        for (Cell cell : inner) {
            cell.change = cell.tangent();
            cell.value = cell.clamp(cell.value + cell.change);
        }
        clearChanges();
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
