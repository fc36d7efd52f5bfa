package org.nmpcgraph.calibration.paper;

import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.nmpcgraph.function.Ordering;

/** Linear least squares (step 5), and the least costly change that puts the solution in order (step 6). */
final class OrderedLeastSquares {
    private static final int MOST_SWEEPS = 300;
    private static final double TOLERANCE = 1e-7;

    private final DMatrixRMaj normalMatrix;
    private final DMatrixRMaj rightSide;
    private final int[] involved;

    OrderedLeastSquares(int size) {
        normalMatrix = new DMatrixRMaj(size, size);
        rightSide = new DMatrixRMaj(size, 1);
        involved = new int[size];
    }

    int size() {
        return involved.length;
    }

    /** Asks that a weighted sum of the unknowns, few of whose weights are not zero, come close to a value. */
    void add(double[] weights, double value, double importance) {
        int count = 0;
        for (int index = 0; index < weights.length; index++) {
            if (weights[index] != 0) {
                involved[count++] = index;
            }
        }
        for (int i = 0; i < count; i++) {
            int row = involved[i];
            double factor = importance * weights[row];
            rightSide.data[row] += factor * value;
            for (int j = 0; j < count; j++) {
                normalMatrix.data[row * size() + involved[j]] += factor * weights[involved[j]];
            }
        }
    }

    /** Nothing if the equations are singular. */
    Optional<double[]> solve(List<Ordering> orderings) {
        DMatrixRMaj inverse = new DMatrixRMaj(size(), size());
        if (!CommonOps_DDRM.invertSPD(normalMatrix, inverse)) {
            return Optional.empty();
        }
        double[] solution = CommonOps_DDRM.mult(inverse, rightSide, null).data;
        putInOrder(solution, orderings, inverse);
        return Optional.of(solution);
    }

    /** Hildreth's method: each ordering in turn pushes its pair apart just as hard as it must, and never pulls. */
    private void putInOrder(double[] solution, List<Ordering> orderings, DMatrixRMaj inverse) {
        double[] forces = new double[orderings.size()];
        double greatestMove = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MOST_SWEEPS && greatestMove > TOLERANCE; sweep++) {
            greatestMove = 0;
            for (int index = 0; index < forces.length; index++) {
                int lower = orderings.get(index).lower();
                int upper = orderings.get(index).upper();
                double give = inverse.get(upper, upper) + inverse.get(lower, lower) - 2 * inverse.get(upper, lower);
                double push = Math.max(-forces[index], -orderings.get(index).slack(solution) / give);
                if (push != 0 && give > 0) {
                    forces[index] += push;
                    for (int unknown = 0; unknown < solution.length; unknown++) {
                        solution[unknown] +=
                                push * (inverse.unsafe_get(upper, unknown) - inverse.unsafe_get(lower, unknown));
                    }
                    greatestMove = Math.max(greatestMove, Math.abs(push * give));
                }
            }
        }
        Ordering.enforce(orderings, solution);
    }
}
