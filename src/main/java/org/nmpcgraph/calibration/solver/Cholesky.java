package org.nmpcgraph.calibration.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;
import org.nmpcgraph.model.simulation.Jacobian;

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
        return Optional.of(substituted(lower, solution));
    }

    /** Draws whose covariance is the matrix's inverse. None if it is not positive definite; it is destroyed. */
    static List<double[]> draws(double[][] lower, int count, SplittableRandom random) {
        if (solve(lower, new double[lower.length]).isEmpty()) {
            return List.of();
        }
        DMatrixRMaj scores = evenlySpread(count, Math.max(1, lower.length), random);
        return IntStream.range(0, count)
                .mapToObj(draw -> IntStream.range(0, lower.length)
                        .mapToDouble(row -> Math.sqrt(lower[row][row]) * scores.get(draw, row))
                        .toArray())
                .map(rightSide -> substituted(lower, rightSide))
                .toList();
    }

    /** Standard scores that are set at right angles, so that a few draws miss no direction by chance. */
    private static DMatrixRMaj evenlySpread(int count, int size, SplittableRandom random) {
        DMatrixRMaj scores = new DMatrixRMaj(Math.max(count, size), Math.min(count, size));
        Arrays.setAll(scores.data, index -> random.nextGaussian());
        QRDecomposition<DMatrixRMaj> axes = DecompositionFactory_DDRM.qr();
        axes.decompose(scores);
        DMatrixRMaj even = axes.getQ(null, true);
        CommonOps_DDRM.scale(Math.sqrt(Math.max(count, size)), even);
        return count < size ? CommonOps_DDRM.transpose(even, null) : even;
    }

    /** The lower triangle of the inverse, by sweeping each pivot in turn. Nothing if the matrix is not positive definite. */
    static Optional<double[][]> inverse(double[][] lower) {
        int size = lower.length;
        double[][] swept = new double[size][];
        Arrays.setAll(swept, row -> Arrays.copyOf(lower[row], row + 1));
        double[] line = new double[size];
        for (int pivot = 0; pivot < size; pivot++) {
            for (int row = 0; row < size; row++) {
                line[row] = row < pivot ? swept[pivot][row] : swept[row][pivot];
            }
            if (!(line[pivot] > 0)) {
                return Optional.empty();
            }
            for (int row = 0; row < size; row++) {
                subtractUpTo(row, line[row] / line[pivot], line, swept[row]);
            }
            for (int row = 0; row < size; row++) {
                swept[Math.max(row, pivot)][Math.min(row, pivot)] = (row == pivot ? -1 : line[row]) / line[pivot];
            }
        }
        for (double[] row : swept) {
            Jacobian.addMultiple(-2, row, row);
        }
        return Optional.of(swept);
    }

    /** A symmetric matrix, given by its lower triangle, times a vector. */
    static double[] times(double[][] lower, double[] vector) {
        double[] product = new double[vector.length];
        for (int row = 0; row < vector.length; row++) {
            subtractUpTo(row, -vector[row], lower[row], product);
            product[row] += sumBeforeDiagonal(lower[row], vector, row);
        }
        return product;
    }

    private static double[] substituted(double[][] eliminated, double[] solution) {
        for (int row = 0; row < solution.length; row++) {
            solution[row] = (solution[row] - sumBeforeDiagonal(eliminated[row], solution, row)) / eliminated[row][row];
        }
        return solution;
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
