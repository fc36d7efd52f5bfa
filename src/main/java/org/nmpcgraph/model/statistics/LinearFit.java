package org.nmpcgraph.model.statistics;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Ordinary least squares of one series on a few others, none of which has gaps. */
public record LinearFit(double[] weights, double[] residuals) {
    /** Keeps twin and constant columns solvable, and is too light to bias anything else. */
    private static final double RIDGE = 1e-9;

    public static LinearFit of(List<double[]> columns, double[] target) {
        DMatrixRMaj rows = new DMatrixRMaj(columns.toArray(double[][]::new));
        DMatrixRMaj normal = CommonOps_DDRM.multTransB(rows, rows, null);
        double ridge = RIDGE * (1 + CommonOps_DDRM.trace(normal));
        CommonOps_DDRM.addEquals(normal, ridge, CommonOps_DDRM.identity(columns.size()));
        DMatrixRMaj weights = new DMatrixRMaj(columns.size(), 1);
        CommonOps_DDRM.solveSPD(normal, CommonOps_DDRM.mult(rows, new DMatrixRMaj(target), null), weights);
        return new LinearFit(weights.data, Errors.between(target, CommonOps_DDRM.multTransA(rows, weights, null).data));
    }
}
