package org.nmpcgraph.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.Sign;

class MonotoneFunctionTest {
    private static final List<Axis> SQUARE = Collections.nCopies(2, new Axis(Knots.even(0, 1, 8), Sign.PLUS));

    private static MonotoneFunction anyFunction(SplittableRandom random) {
        List<Axis> axes = Stream.generate(() -> new Axis(
                        Knots.over(
                                random.doubles(30)
                                        .map(share -> 4 * share * share - 1)
                                        .toArray(),
                                random.nextInt(1, 6)),
                        Sign.values()[random.nextInt(2)]))
                .limit(random.nextInt(1, 3))
                .toList();
        return MonotoneFunction.following(axes, (first, second) -> random.nextDouble(-1, 1));
    }

    @Property(seed = "1", tries = 600)
    void isStrictlyMonotoneFarBeyondItsKnots(@ForAll long seed, @ForAll boolean withMargins) {
        SplittableRandom random = new SplittableRandom(seed);
        MonotoneFunction function = withMargins
                ? Margins.around(anyFunction(random), List.of(Margins.Outlook.DAMPED, Margins.Outlook.STEADY))
                : anyFunction(random);
        for (double reach : new double[] {2, 20, 1e4}) {
            double[] point = random.doubles(2, -reach, reach).toArray();
            for (int input = 0; input < function.axes().size(); input++) {
                double[] further = point.clone();
                further[input] += function.axes().get(input).direction().factor() * random.nextDouble(0.05, 1) * reach;
                assertThat(function.value(further[0], further[1])).isGreaterThan(function.value(point[0], point[1]));
            }
        }
    }

    @Property(seed = "2", tries = 100)
    void hasTheSlopesAndGradientOfItsValues(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        MonotoneFunction function = anyFunction(random);
        double first = random.nextDouble(-2, 4);
        double second = random.nextDouble(-2, 4);
        Probe probe = new Probe();
        double value = function.value(first, second, probe);
        double[] gradient = new double[function.size()];
        function.addGradient(probe, 1, gradient, 0);

        assertThat(probe.firstSlope()).isCloseTo((function.value(first + 1e-7, second) - value) / 1e-7, within(1e-3));
        assertThat(probe.secondSlope()).isCloseTo((function.value(first, second + 1e-7) - value) / 1e-7, within(1e-3));
        for (int index = 0; index < gradient.length; index++) {
            double[] raised = function.coefficients();
            raised[index] += 1;
            assertThat(gradient[index])
                    .isCloseTo(MonotoneFunction.of(function.axes(), raised).value(first, second) - value, within(1e-9));
        }
    }

    @Test
    void aSurfaceReachesProductsSaturationAndSubstitution() {
        List<DoubleBinaryOperator> targets = List.of((x, y) -> x * y, (x, y) -> Math.tanh(x + y), Math::min, Math::max);
        for (DoubleBinaryOperator target : targets) {
            Knots knots = SQUARE.get(0).knots();
            int size = knots.coefficientCount();
            MonotoneFunction surface = MonotoneFunction.of(
                    SQUARE,
                    IntStream.range(0, size * size)
                            .mapToDouble(index ->
                                    target.applyAsDouble(knots.anchor(index / size), knots.anchor(index % size)))
                            .toArray());
            assertThat(surface.isMonotone()).isTrue();
            for (double x = 0; x <= 1; x += 0.07) {
                for (double y = 0; y <= 1; y += 0.07) {
                    assertThat(surface.value(x, y)).isCloseTo(target.applyAsDouble(x, y), within(0.04));
                }
            }
        }
    }

    @Property(seed = "3", tries = 100)
    void marginsLeaveItAsItIsWithinItsKnots(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        MonotoneFunction function = anyFunction(random);
        double[] point = function.axes().stream()
                .mapToDouble(axis ->
                        random.nextDouble(axis.knots().low(), axis.knots().high()))
                .toArray();
        double first = point[0];
        double second = point[point.length - 1];

        assertThat(Margins.around(function, Collections.nCopies(2, Margins.Outlook.STEADY))
                        .value(first, second))
                .isCloseTo(function.value(first, second), within(0.01));
    }

    @Test
    void marginsKeepAProductAProduct() {
        MonotoneFunction product = Margins.around(
                MonotoneFunction.following(SQUARE, (x, y) -> (x + 3) * (y + 3)),
                Collections.nCopies(2, Margins.Outlook.STEADY));

        assertThat(product.value(2.5, 0.1)).isCloseTo(5.5 * 3.1, within(1e-9));
        assertThat(product.value(2.5, -1)).isCloseTo(5.5 * 2, within(1e-9));
    }

    @Test
    void dampedMarginsAllButLevelOff() {
        MonotoneFunction line = MonotoneFunction.following(SQUARE.subList(0, 1), (x, unused) -> x);
        MonotoneFunction damped = Margins.around(line, List.of(Margins.Outlook.DAMPED));

        assertThat(damped.value(1.5, 0)).isCloseTo(1 + 0.5 * (1 + 0.25) / 2, within(0.01));
        assertThat(damped.value(5, 0) - damped.value(4, 0)).isCloseTo(0.01, within(1e-6));
    }

    @Test
    void isotonicRegressionPoolsWhatIsOutOfOrder() {
        assertThat(Isotonic.rising(new double[] {1, 5, 4, 1, 9}, new double[] {1, 1, 1, 2, 1}))
                .containsExactly(1, 2.75, 2.75, 2.75, 9);
    }

    @Test
    void convertsToTheUsersUnits() {
        MonotoneFunction parabola = MonotoneFunction.following(SQUARE.subList(0, 1), (x, unused) -> x * x + x);

        MonotoneFunction converted = parabola.toUser(List.of(new Scale(100, 20)), new Scale(-3, 4));

        assertThat(converted.value(110, 0)).isCloseTo(-3 + 4 * 0.75, within(1e-12));
    }

    @Test
    void knotsAreNotDrawnToAValueThatMostRowsShare() {
        double[] rain = IntStream.range(0, 100)
                .mapToDouble(row -> Math.max(0, row - 89))
                .toArray();

        assertThat(Knots.over(rain, 2).breakpoints()).containsExactly(new double[] {0, 5, 10}, within(1e-12));
    }
}
