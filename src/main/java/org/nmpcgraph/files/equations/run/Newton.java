package org.nmpcgraph.files.equations.run;

import java.util.HashMap;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/** Newton's method, as the Python script has it. It keeps its slopes for as long as they serve. One run owns it. */
public final class Newton implements FitRun.Solver {
    private static final double SOLVED = 1e-8;
    private static final double GOOD_SHRINKING = 0.2;
    private static final int MOST_ROUNDS = 50;
    private static final int MOST_HALVINGS = 8;

    /** By whether the stage is at a row. */
    private final Map<Boolean, DMatrixRMaj> matrices = new HashMap<>();

    @Override
    public double[] solve(FitRun run, double[] guess) {
        boolean atRow = run.stage().kind() == Stage.Kind.AT_ROW;
        double[] values = guess;
        double[] gaps = run.gapsAt(values);
        for (int round = 0; round < MOST_ROUNDS && run.sizeOf(gaps) > SOLVED; round++) {
            boolean isFresh = !matrices.containsKey(atRow);
            double[] from = values;
            DMatrixRMaj matrix = matrices.computeIfAbsent(atRow, absent -> inverseOf(run.slopesOf(run::gapsAt, from)));
            double[] tried = run.moved(values, all -> 1, matrix, gaps);
            double[] left = run.gapsAt(tried);
            for (int halving = 1;
                    isFresh && halving <= MOST_HALVINGS && !(run.sizeOf(left) < run.sizeOf(gaps));
                    halving++) {
                double share = Math.scalb(1.0, -halving);
                tried = run.moved(values, all -> share, matrix, gaps);
                left = run.gapsAt(tried);
            }
            if (!(run.sizeOf(left) < GOOD_SHRINKING * run.sizeOf(gaps))) {
                matrices.remove(atRow);
            }
            if (run.sizeOf(left) < (isFresh ? Double.POSITIVE_INFINITY : run.sizeOf(gaps))) {
                values = tried;
                gaps = left;
            }
        }
        return values;
    }

    /** Turns gaps into the moves that close them, given their slopes. An unknown with none, such as a state at a row, gets a plain 1. */
    public static DMatrixRMaj inverseOf(DMatrixRMaj slopes) {
        DMatrixRMaj matrix = slopes.copy();
        CommonOps_DDRM.changeSign(matrix);
        for (int row = 0; row < matrix.numRows; row++) {
            if (CommonOps_DDRM.elementMaxAbs(CommonOps_DDRM.extractRow(matrix, row, null)) == 0) {
                matrix.set(row, row, 1);
            }
        }
        return CommonOps_DDRM.invert(matrix) && !MatrixFeatures_DDRM.hasUncountable(matrix)
                ? matrix
                : CommonOps_DDRM.identity(matrix.numRows);
    }
}
