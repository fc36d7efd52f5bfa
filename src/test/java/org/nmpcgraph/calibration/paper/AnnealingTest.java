package org.nmpcgraph.calibration.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nmpcgraph.calibration.paper.Example.column;
import static org.nmpcgraph.calibration.paper.Example.table;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.model.simulation.Constants;

/** Steps 10 to 12. */
class AnnealingTest {
    private final Annealing annealing = new Annealing(0.1);

    @Test
    void alwaysAcceptsALowerError() {
        assertThat(annealing.accepts(0.5, 0.49, 0.999999)).isTrue();
        assertThat(annealing.accepts(Double.POSITIVE_INFINITY, 7, 0.999999)).isTrue();
    }

    @Test
    void acceptsAHigherErrorWithBoltzmannsProbability() {
        // exp(-0.2 / 0.1) is 0.1353.
        assertThat(annealing.accepts(0.5, 0.7, 0.135)).isTrue();
        assertThat(annealing.accepts(0.5, 0.7, 0.136)).isFalse();
    }

    @Test
    void neverAcceptsConstantsThatDiverge() {
        assertThat(annealing.accepts(0.5, Double.POSITIVE_INFINITY, 0)).isFalse();
        assertThat(annealing.accepts(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0))
                .isFalse();
    }

    @Test
    void coolsGeometrically() {
        double first = Annealing.after(0).temperature();
        double last = Annealing.after(1).temperature();

        assertThat(last).isLessThan(first);
        assertThat(Annealing.after(0.5).temperature()).isCloseTo(Math.sqrt(first * last), within(1e-12));
    }

    @Test
    void modifiesEveryConstantAndKeepsEveryFunctionMonotone() {
        Constants before = new Example(
                        Sketch.soil(),
                        table(column("Rain", 1, 0), column("Sun", 2, 4), column("Moisture", 5, 3)),
                        (rain, unused) -> Math.min(rain, 2),
                        Math::min,
                        (balance, unused) -> balance)
                .constants;
        SplittableRandom random = new SplittableRandom(1);

        for (int draw = 0; draw < 20; draw++) {
            Constants after = annealing.modify(before, random);

            assertThat(after.functions()).allMatch(MonotoneFunction::isMonotone);
            for (int index = 0; index < before.toVector().length; index++) {
                assertThat(after.toVector()[index]).isNotEqualTo(before.toVector()[index]);
            }
        }
    }
}
