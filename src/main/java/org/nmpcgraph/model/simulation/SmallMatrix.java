package org.nmpcgraph.model.simulation;

import java.util.Arrays;

/** Inverts the tiny matrices of the step loop, where a library's overhead and allocation would be the whole cost. */
final class SmallMatrix {
    private static final double SINGULAR_PIVOT = 1e-13;

    private SmallMatrix() {}

    /**
     * Gauss-Jordan elimination with row pivoting. Both matrices are square and stored row by row.
     *
     * @param matrix is destroyed
     * @return the sign of the determinant; with 0, the inverse is meaningless
     */
    static int invert(double[] matrix, double[] inverse, int size) {
        if (size == 1) {
            inverse[0] = 1 / matrix[0];
            return signOf(matrix[0]);
        }
        if (size == 2) {
            double determinant = matrix[0] * matrix[3] - matrix[1] * matrix[2];
            double per = 1 / determinant;
            inverse[0] = per * matrix[3];
            inverse[1] = -per * matrix[1];
            inverse[2] = -per * matrix[2];
            inverse[3] = per * matrix[0];
            return signOf(determinant);
        }
        Arrays.fill(inverse, 0);
        for (int i = 0; i < size; i++) {
            inverse[i * size + i] = 1;
        }
        int sign = 1;
        for (int column = 0; column < size; column++) {
            int pivotRow = largestFromDiagonal(matrix, column, size);
            if (pivotRow != column) {
                swapRows(matrix, column, pivotRow, size);
                swapRows(inverse, column, pivotRow, size);
                sign = -sign;
            }
            double pivot = matrix[column * size + column];
            if (Double.isNaN(pivot) || Math.abs(pivot) <= SINGULAR_PIVOT) {
                return 0;
            }
            sign = pivot < 0 ? -sign : sign;
            eliminate(matrix, inverse, column, size);
        }
        return sign;
    }

    private static int signOf(double determinant) {
        return determinant > SINGULAR_PIVOT ? 1 : determinant < -SINGULAR_PIVOT ? -1 : 0;
    }

    private static int largestFromDiagonal(double[] matrix, int column, int size) {
        int best = column;
        for (int row = column + 1; row < size; row++) {
            if (Math.abs(matrix[row * size + column]) > Math.abs(matrix[best * size + column])) {
                best = row;
            }
        }
        return best;
    }

    private static void swapRows(double[] matrix, int one, int other, int size) {
        for (int i = 0; i < size; i++) {
            double kept = matrix[one * size + i];
            matrix[one * size + i] = matrix[other * size + i];
            matrix[other * size + i] = kept;
        }
    }

    private static void eliminate(double[] matrix, double[] inverse, int column, int size) {
        int pivotRow = column * size;
        double perPivot = 1 / matrix[pivotRow + column];
        for (int i = 0; i < size; i++) {
            matrix[pivotRow + i] *= perPivot;
            inverse[pivotRow + i] *= perPivot;
        }
        for (int row = 0; row < size * size; row += size) {
            double factor = matrix[row + column];
            if (row != pivotRow && factor != 0) {
                for (int i = 0; i < size; i++) {
                    matrix[row + i] -= factor * matrix[pivotRow + i];
                    inverse[row + i] -= factor * inverse[pivotRow + i];
                }
            }
        }
    }
}
