package org.nmpcgraph.evidence.baseline;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The weights of an ARX model. It works on evenly spaced standard scores: one array a series, the outputs first.
 *
 * @param order how many steps it looks back
 * @param weights a row for each regressor and a column for each output
 */
record Autoregression(int order, DMatrixRMaj weights) {
    /** Keeps twin and constant series solvable, and is too light to bias anything else. */
    private static final double RIDGE = 1e-3;

    /** Keeps an unstable model's run finite. */
    private static final double FURTHEST_SCORE = 10;

    /** Least squares of the one-step errors before {@code end}. */
    static Autoregression fit(double[][] series, int outputs, int order, int end) {
        int count = 1 + order * series.length + series.length - outputs;
        DMatrixRMaj normal = new DMatrixRMaj(count, count);
        DMatrixRMaj right = new DMatrixRMaj(count, outputs);
        DMatrixRMaj regressors = new DMatrixRMaj(count, 1);
        DMatrixRMaj targets = new DMatrixRMaj(outputs, 1);
        for (int step = order; step < end; step++) {
            gather(series, outputs, order, step, regressors.data);
            for (int output = 0; output < outputs; output++) {
                targets.set(output, series[output][step]);
            }
            CommonOps_DDRM.multAddTransB(regressors, regressors, normal);
            CommonOps_DDRM.multAddTransB(regressors, targets, right);
        }
        CommonOps_DDRM.addEquals(normal, RIDGE, CommonOps_DDRM.identity(count));
        DMatrixRMaj weights = new DMatrixRMaj(count, outputs);
        if (!CommonOps_DDRM.solveSPD(normal, right, weights)) {
            throw new IllegalStateException("A ridge regression has no solution");
        }
        return new Autoregression(order, weights);
    }

    /** Overwrites the outputs from the given step on with a free run. */
    void run(double[][] series, int from) {
        int outputs = weights.numCols;
        DMatrixRMaj regressors = new DMatrixRMaj(1, weights.numRows);
        DMatrixRMaj next = new DMatrixRMaj(1, outputs);
        for (int step = from; step < series[0].length; step++) {
            gather(series, outputs, order, step, regressors.data);
            CommonOps_DDRM.mult(regressors, weights, next);
            for (int output = 0; output < outputs; output++) {
                series[output][step] = Math.max(-FURTHEST_SCORE, Math.min(FURTHEST_SCORE, next.get(output)));
            }
        }
    }

    /** A constant, the outputs' past, and the drivers' past and present. */
    private static void gather(double[][] series, int outputs, int order, int step, double[] regressors) {
        int filled = 0;
        regressors[filled++] = 1;
        for (int index = 0; index < series.length; index++) {
            for (int lag = index < outputs ? 1 : 0; lag <= order; lag++) {
                regressors[filled++] = series[index][step - lag];
            }
        }
    }
}
