package org.nmpcgraph.calibration.leastsquares.solver;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A quadratic model of half the objective around a point: it falls by {@code descent · step - step · curvature · step / 2}.
 * Only the lower triangle of the curvature is kept.
 */
public final class NormalEquations {
    /** Rows are gathered and multiplied in batches, which keeps the products in registers. */
    private static final int BATCH = 64;

    private static final int TILE = 3;

    /** Directions that neither data nor penalty decide, such as a latent quantity's unit, are pinned this weakly. */
    private static final double RIDGE = 1e-7;

    final double[][] curvature;
    final double[] descent;

    /** The diagonal of the curvature before the penalty was added. */
    private final double[] dataCurvature;

    /** The gathered rows, column by column, padded to whole tiles. */
    private final double[][] batch;

    private int gathered;

    NormalEquations(int size) {
        int padded = (size + TILE - 1) / TILE * TILE;
        curvature = new double[padded][padded];
        descent = new double[size];
        dataCurvature = new double[size];
        batch = new double[padded][BATCH];
    }

    int size() {
        return descent.length;
    }

    void clear() {
        Arrays.stream(curvature).forEach(row -> Arrays.fill(row, 0));
        Arrays.fill(descent, 0);
        gathered = 0;
    }

    /** Adds a residual that falls by the derivatives, with a weight on its square. Call {@link #finishData} after the last. */
    void add(double[] derivatives, double residual, double weight) {
        double root = Math.sqrt(weight);
        double weighted = weight * residual;
        for (int column = 0; column < descent.length; column++) {
            batch[column][gathered] = root * derivatives[column];
            descent[column] += weighted * derivatives[column];
        }
        if (++gathered == BATCH) {
            flush();
        }
    }

    void finishData() {
        flush();
        Arrays.setAll(dataCurvature, index -> curvature[index][index]);
    }

    private void flush() {
        for (int row = 0; row < batch.length; row += TILE) {
            for (int column = 0; column <= row; column += TILE) {
                addTile(row, column);
            }
        }
        gathered = 0;
    }

    private void addTile(int row, int column) {
        double[] row0 = batch[row];
        double[] row1 = batch[row + 1];
        double[] row2 = batch[row + 2];
        double[] column0 = batch[column];
        double[] column1 = batch[column + 1];
        double[] column2 = batch[column + 2];
        double sum00 = 0;
        double sum01 = 0;
        double sum02 = 0;
        double sum10 = 0;
        double sum11 = 0;
        double sum12 = 0;
        double sum20 = 0;
        double sum21 = 0;
        double sum22 = 0;
        for (int i = 0; i < gathered; i++) {
            sum00 += row0[i] * column0[i];
            sum01 += row0[i] * column1[i];
            sum02 += row0[i] * column2[i];
            sum10 += row1[i] * column0[i];
            sum11 += row1[i] * column1[i];
            sum12 += row1[i] * column2[i];
            sum20 += row2[i] * column0[i];
            sum21 += row2[i] * column1[i];
            sum22 += row2[i] * column2[i];
        }
        addThree(curvature[row], column, sum00, sum01, sum02);
        addThree(curvature[row + 1], column, sum10, sum11, sum12);
        addThree(curvature[row + 2], column, sum20, sum21, sum22);
    }

    private static void addThree(double[] row, int column, double first, double second, double third) {
        row[column] += first;
        row[column + 1] += second;
        row[column + 2] += third;
    }

    /** How far half the objective is expected to fall. */
    double expectedFall(double[] step) {
        double fall = 0;
        for (int row = 0; row < step.length; row++) {
            double bent = curvature[row][row] * step[row] / 2;
            for (int column = 0; column < row; column++) {
                bent += curvature[row][column] * step[column];
            }
            fall += step[row] * (descent[row] - bent);
        }
        return fall;
    }

    /** What to add to the diagonal, so that the curvature has an inverse. */
    public double[] ridge(int[] offsets) {
        double[] usual = usualCurvature(offsets);
        Arrays.setAll(usual, row -> RIDGE * usual[row] + 1e-10 * curvature[row][row]);
        return usual;
    }

    /** The covariance of the constants. Nothing if there are none, or if even the ridge leaves it undefined. */
    public Optional<DMatrixRMaj> inverse(double[] ridge) {
        DMatrixRMaj matrix = new DMatrixRMaj(size(), size());
        for (int row = 0; row < size(); row++) {
            for (int column = 0; column <= row; column++) {
                matrix.set(row, column, curvature[row][column]);
                matrix.set(column, row, curvature[row][column]);
            }
            matrix.add(row, row, ridge[row]);
        }
        return size() > 0 && CommonOps_DDRM.invertSPD(matrix, matrix) ? Optional.of(matrix) : Optional.empty();
    }

    /** The data's curvature along each constant; for a function's coefficients, their mean. */
    double[] usualCurvature(int[] offsets) {
        double[] usual = Arrays.stream(dataCurvature).map(along -> along + 1e-6).toArray();
        for (int link = 0; link + 1 < offsets.length; link++) {
            double mean = Arrays.stream(usual, offsets[link], offsets[link + 1])
                    .average()
                    .orElseThrow();
            Arrays.fill(usual, offsets[link], offsets[link + 1], mean);
        }
        return usual;
    }
}
