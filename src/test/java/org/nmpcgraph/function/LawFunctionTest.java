package org.nmpcgraph.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.law.Law;
import org.nmpcgraph.graph.law.UsualShape;

class LawFunctionTest {
    private static final double STEP = 1e-6;

    @Test
    void everyDerivativeIsExact() {
        Law law = Law.of(
                        "a * x^b / (c + y) - exp(-a * y) + log(x) * log10(c * y) + sqrt(x + b) * tanh(c) + abs(sin(x) - cos(a)) + min(x, c) * max(y, b)")
                .with("b", new Range(0, 3));
        List<Axis> axes = List.of(new Axis(new Knots(1, 4), Sign.PLUS), new Axis(new Knots(1, 3), Sign.MINUS));
        LawFunction standard = LawFunction.of(law, axes, new double[] {0.7, 1.3, 2.9})
                .toStandard(List.of(new Scale(2, 0.5), new Scale(2, 0.3)), new Scale(5, 2));
        LawFunction function = standard.placedOn(standard.axes());
        Probe probe = new Probe();
        double value = function.value(0.4, -0.6, probe);
        double[] gradient = new double[3];
        function.addGradient(probe, 1, gradient, 0);
        assertThat(probe.firstSlope()).isCloseTo((function.value(0.4 + STEP, -0.6) - value) / STEP, within(1e-4));
        assertThat(probe.secondSlope()).isCloseTo((function.value(0.4, -0.6 + STEP) - value) / STEP, within(1e-4));
        for (int index = 0; index < gradient.length; index++) {
            double[] moved = new double[3];
            moved[index] = STEP;
            assertThat(gradient[index])
                    .isCloseTo((function.withCoefficients(moved).value(0.4, -0.6) - value) / STEP, within(1e-4));
        }
    }

    @ParameterizedTest
    @EnumSource(UsualShape.class)
    void eachUsualShapeIsFoundWithNoStartInAnyUnits(UsualShape shape) {
        for (Sign direction : Sign.values()) {
            for (double unit : new double[] {1e-5, 1, 1e6}) {
                Law law = shape.lawFor(direction);
                Map<String, Double> truth = Map.of(
                        "k",
                        3e4,
                        "base",
                        7e4,
                        "slope",
                        2e4 / unit,
                        "top",
                        5e4,
                        "half",
                        2 * unit,
                        "n",
                        0.6,
                        "rate",
                        0.3 / unit,
                        "middle",
                        5 * unit,
                        "width",
                        unit);
                double[] inputs = IntStream.rangeClosed(1, 20)
                        .mapToDouble(point -> point * unit / 2)
                        .toArray();
                double[] targets = Arrays.stream(inputs)
                        .map(input -> law.expression().valueWith(name -> truth.getOrDefault(name, input)))
                        .toArray();
                LawFunction found = new LawFit(inputs, inputs, targets, 1e-4)
                        .nearest(law, List.of(new Axis(new Knots(0, 10 * unit), direction)));
                law.learned()
                        .forEach(name -> assertThat(found.valueOf(name))
                                .as("%s of %s in %s", name, law, unit)
                                .isCloseTo(truth.get(name), withinPercentage(1)));
            }
        }
    }
}
