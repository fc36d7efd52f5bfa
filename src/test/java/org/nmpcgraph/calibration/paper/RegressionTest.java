package org.nmpcgraph.calibration.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.calibration.solver.MonotoneStep;
import org.nmpcgraph.calibration.solver.NormalEquations;
import org.nmpcgraph.function.Axis;
import org.nmpcgraph.function.Knots;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.model.simulation.Constants;

/** Equations (25) to (28), and step 6. */
class RegressionTest {
    private static final Axis RISING = new Axis(Knots.even(0, 1, 1), Sign.PLUS);
    private static final Axis FALLING = new Axis(Knots.even(0, 1, 1), Sign.MINUS);
    private static final MonotoneFunction LINE = MonotoneFunction.following(List.of(RISING), (x, y) -> x);

    /** Together a grid of 21 by 21 points, from 1 to 3 each way. */
    private static final double[] FIRST =
            IntStream.range(0, 441).mapToDouble(row -> 1 + row / 21 / 10.0).toArray();

    private static final double[] SECOND =
            IntStream.range(0, 441).mapToDouble(row -> 1 + row % 21 / 10.0).toArray();

    @Test
    void aCurvePassesThroughTheMeansOfItsRecordsAndLeavesBlanksOut() {
        double[] inputs = {1, 1, 3, 3, 2};
        MonotoneFunction curve = new Regression(inputs, inputs, new double[] {1, 3, 5, 7, Double.NaN}).replace(LINE);

        assertThat(curve.value(1, 0)).isCloseTo(2, within(1e-4));
        assertThat(curve.value(2, 0)).isCloseTo(4, within(1e-4));
        assertThat(curve.value(3, 0)).isCloseTo(6, within(1e-4));
    }

    @Test
    void cyclesSettleOnTheShapeOfACurve() {
        MonotoneFunction curve = settled(LINE, wanted((x, y) -> x * x));

        assertThat(curve.value(1.25, 0)).isCloseTo(1.5625, within(1e-4));
        assertThat(curve.value(2.75, 0)).isCloseTo(7.5625, within(1e-4));
    }

    @Test
    void cyclesSettleOnTheShapeOfASurface() {
        MonotoneFunction plane = MonotoneFunction.following(List.of(RISING, FALLING), (x, y) -> x - y);

        MonotoneFunction surface = settled(plane, wanted((x, y) -> x * x * (4 - y)));

        assertThat(surface.value(1.5, 2.5)).isCloseTo(3.375, within(1e-4));
        assertThat(surface.value(2.5, 1.5)).isCloseTo(15.625, within(1e-4));
    }

    @Test
    void aGrossErrorBarelyMovesTheCurve() {
        double[] wanted = wanted((x, y) -> 2 * x);
        wanted[220] = 1000;

        assertThat(settled(LINE, wanted).value(2, 0)).isCloseTo(4, within(0.1));
    }

    @Test
    void recordsAgainstTheArrowGiveTheirMeanStillRising() {
        MonotoneFunction curve = settled(LINE, wanted((x, y) -> -x));

        assertThat(curve.value(1, 0)).isCloseTo(-2, within(1e-2));
        assertThat(curve.value(3, 0)).isCloseTo(-2, within(1e-2)).isGreaterThan(curve.value(1, 0));
    }

    @Test
    void neighboursOutOfOrderArePooledByTheirImportance() {
        NormalEquations equations = new NormalEquations(3);
        equations.add(new double[] {1, 0, 0}, 1, 1);
        equations.add(new double[] {0, 1, 0}, 5.5, 3);
        equations.add(new double[] {0, 0, 1}, 1, 1);
        equations.finishData();
        MonotoneStep step = new MonotoneStep(new Constants(List.of(LINE), new double[0]), 0);
        // From 0, 0.5 and 1, that asks for 1, 6 and 2.
        assertThat(step.from(LINE.coefficients(), equations, 0).orElseThrow())
                .containsExactly(new double[] {1, 5, 5}, within(1e-6));
    }

    private static double[] wanted(DoubleBinaryOperator shape) {
        double[] wanted = new double[FIRST.length];
        Arrays.setAll(wanted, row -> shape.applyAsDouble(FIRST[row], SECOND[row]));
        return wanted;
    }

    private static MonotoneFunction settled(MonotoneFunction start, double[] wanted) {
        MonotoneFunction function = start;
        for (int cycle = 0; cycle < 8; cycle++) {
            function = new Regression(FIRST, SECOND, wanted).replace(function);
        }
        return function;
    }
}
