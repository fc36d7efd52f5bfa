package org.nmpcgraph.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.Sign;

class InverseTest {
    private static final Knots ONE_TO_FIVE = Knots.even(1, 5, 4);

    @Test
    void undoesACurveWithinAndBeyondItsKnots() {
        Inverse ofSquare = inverse((x, y) -> x * x, Sign.PLUS);

        assertThat(ofSquare.nearest(6.25, 4, 0, 0)).isCloseTo(2.5, within(1e-6));
        // Beyond 5 the curve is 25 + 10 (x - 5).
        assertThat(ofSquare.nearest(35, 4, 0, 0)).isCloseTo(6, within(1e-6));
        assertThat(inverse((x, y) -> -x * x, Sign.MINUS).nearest(-9, 1, 0, 0)).isCloseTo(3, within(1e-6));
    }

    @Test
    void goesNoFartherThanTheSpanOfTheKnots() {
        Inverse ofFlat = inverse((x, y) -> 0, Sign.PLUS);

        assertThat(ofFlat.nearest(1, 2, 0, 0)).isEqualTo(6);
        assertThat(ofFlat.nearest(-1, 2, 0, 0)).isEqualTo(-2);
    }

    @Test
    void dropsThePerpendicularOnAStraightLevelLine() {
        Inverse ofPlane = inverse((x, y) -> 3 * x - 4 * y, Sign.PLUS, Sign.MINUS);

        // The plane is -6 at (2, 3). Rising by 5 takes 5 / 25 of its gradient (3, -4).
        assertThat(ofPlane.nearest(-1, 2, 3, 0)).isCloseTo(2.6, within(1e-6));
        assertThat(ofPlane.nearest(-1, 2, 3, 1)).isCloseTo(2.2, within(1e-6));
    }

    @Test
    void findsTheNearestPointOfABentLevelLine() {
        Inverse ofProduct = inverse((x, y) -> x * y, Sign.PLUS, Sign.PLUS);

        // The normal to x y = 8 at (2, 4) runs along (4, 2), through (1.2, 3.6) on one side and (4, 5) on the other.
        assertThat(ofProduct.nearest(8, 1.2, 3.6, 0)).isCloseTo(2, within(5e-3));
        assertThat(ofProduct.nearest(8, 1.2, 3.6, 1)).isCloseTo(4, within(5e-3));
        assertThat(ofProduct.nearest(8, 4, 5, 0)).isCloseTo(2, within(5e-3));
        assertThat(ofProduct.nearest(8, 4, 5, 1)).isCloseTo(4, within(5e-3));
    }

    @Test
    void leavesAPointThatIsOnTheLevelAlready() {
        Inverse ofProduct = inverse((x, y) -> x * y, Sign.PLUS, Sign.PLUS);

        assertThat(ofProduct.nearest(6, 2, 3, 0)).isCloseTo(2, within(1e-9));
        assertThat(ofProduct.nearest(6, 2, 3, 1)).isCloseTo(3, within(1e-9));
    }

    private static Inverse inverse(DoubleBinaryOperator shape, Sign... directions) {
        List<Axis> axes = List.of(directions).stream()
                .map(direction -> new Axis(ONE_TO_FIVE, direction))
                .toList();
        return new Inverse(MonotoneFunction.following(axes, shape));
    }
}
