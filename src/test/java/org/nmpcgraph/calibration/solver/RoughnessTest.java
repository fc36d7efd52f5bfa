package org.nmpcgraph.calibration.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.function.Axis;
import org.nmpcgraph.function.Knots;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.model.statistics.Vectors;

class RoughnessTest {
    private static final Roughness ROUGHNESS =
            new Roughness(List.of(new Axis(Knots.even(-1, 1, 3), Sign.PLUS)), 0, 1e-6);
    private static final double[] STEP = {0, 0, 0, 1, 1};

    @Test
    void aShapeIsAsRoughAtAnySizeThatTells() {
        assertThat(roughnessOf(stepOf(0.1))).isPositive().isCloseTo(roughnessOf(stepOf(100)), withinPercentage(0.1));
    }

    @Test
    void theShapeOfANearlyFlatFunctionCostsNextToNothing() {
        assertThat(roughnessOf(stepOf(1e-5))).isLessThan(1e-4 * roughnessOf(STEP));
    }

    private static double[] stepOf(double height) {
        return Arrays.stream(STEP).map(coefficient -> height * coefficient).toArray();
    }

    private static double roughnessOf(double[] coefficients) {
        return StatUtils.sumSq(Vectors.of(ROUGHNESS.of(coefficients), Prior.Figure::value));
    }
}
