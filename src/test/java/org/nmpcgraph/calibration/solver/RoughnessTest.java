package org.nmpcgraph.calibration.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.function.Axis;
import org.nmpcgraph.function.Knots;
import org.nmpcgraph.graph.Sign;

class RoughnessTest {
    private static final Roughness ROUGHNESS = new Roughness(List.of(new Axis(Knots.even(-1, 1, 3), Sign.PLUS)), 1e-6);
    private static final double[] STEP = {0, 0, 0, 1, 1};

    @Test
    void aShapeIsAsRoughAtAnySizeThatTells() {
        assertThat(ROUGHNESS.of(stepOf(0.1))).isPositive().isCloseTo(ROUGHNESS.of(stepOf(100)), withinPercentage(0.1));
    }

    @Test
    void theShapeOfANearlyFlatFunctionCostsNextToNothing() {
        assertThat(ROUGHNESS.of(stepOf(1e-5))).isLessThan(1e-4 * ROUGHNESS.of(STEP));
    }

    private static double[] stepOf(double height) {
        return Arrays.stream(STEP).map(coefficient -> height * coefficient).toArray();
    }
}
