package org.nmpcgraph.calibration.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmpcgraph.model.statistics.Errors;

class CholeskyTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 60})
    void findsTheSolutionFromTheLowerTriangleAlone(int size) {
        Random random = new Random(size);
        double[][] matrix = RandomMatrices_DDRM.symmetricPosDef(size, random).get2DData();
        double[] solution = random.doubles(size, -1, 1).toArray();
        double[] rightSide = Arrays.stream(matrix)
                .mapToDouble(row -> Errors.dot(row, solution))
                .toArray();
        for (int row = 0; row < size; row++) {
            Arrays.fill(matrix[row], row + 1, size, Double.NaN);
        }

        assertThat(Cholesky.solve(matrix, rightSide).orElseThrow()).containsExactly(solution, within(1e-10));
    }

    @Test
    void refusesAMatrixThatIsNotPositiveDefinite() {
        assertThat(Cholesky.solve(new double[][] {{1, 2}, {2, 1}}, new double[] {1, 1}))
                .isEmpty();
        assertThat(Cholesky.solve(new double[][] {{Double.NaN}}, new double[] {1}))
                .isEmpty();
    }
}
