package org.nmpcgraph.calibration.leastsquares.solver;

import java.util.Optional;

/**
 * Solves the equations of a step. It works on whole rows, so that the processor's vector instructions apply, as they do
 * not to a library's sums of products.
 */
final class Cholesky {
    private Cholesky() {}

    /**
     * Nothing if the matrix is not positive definite.
     *
     * @param lower the lower triangle of a symmetric matrix; it is destroyed
     */
    static Optional<double[]> solve(double[][] lower, double[] rightSide) {
        double[] solution = rightSide.clone();
        for (int pivot = solution.length - 1; pivot >= 0; pivot--) {
            if (!(lower[pivot][pivot] > 0)) {
                return Optional.empty();
            }
            eliminate(pivot, lower, solution);
        }
        for (int row = 0; row < solution.length; row++) {
            solution[row] = (solution[row] - sumBeforeDiagonal(lower[row], solution, row)) / lower[row][row];
        }
        return Optional.of(solution);
    }

    /** Takes the last unknown that is left out of the equations before it. */
    private static void eliminate(int pivot, double[][] lower, double[] rightSide) {
        double[] equation = lower[pivot];
        for (int row = 0; row < pivot; row++) {
            double factor = equation[row] / equation[pivot];
            subtractUpTo(row, factor, equation, lower[row]);
            rightSide[row] -= factor * rightSide[pivot];
        }
    }

    private static void subtractUpTo(int last, double factor, double[] equation, double[] target) {
        for (int column = 0; column <= last; column++) {
            target[column] -= factor * equation[column];
        }
    }

    private static double sumBeforeDiagonal(double[] equation, double[] values, int row) {
        double sum = 0;
        for (int column = 0; column < row; column++) {
            sum += equation[column] * values[column];
        }
        return sum;
    }
}
