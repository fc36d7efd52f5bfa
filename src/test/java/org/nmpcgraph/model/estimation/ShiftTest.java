package org.nmpcgraph.model.estimation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.model.Errors;
import org.nmpcgraph.series.SimulatedRecord;

/** A false shift has the filter forget the level, so it harms a forecast as much as a missed one. */
class ShiftTest {
    private static final int ROWS = 400;

    private final SimulatedRecord record = new SimulatedRecord(1, ROWS);
    private final double[] slow = record.wander(0.9);

    private List<Integer> rowsOfShifts(IntToDoubleFunction model, IntToDoubleFunction missed) {
        double[] modelled = IntStream.range(0, ROWS).mapToDouble(model).toArray();
        double[] measured = record.column("Y", row -> modelled[row] + missed.applyAsDouble(row) + 0.02 * slow[row]);
        return Shift.in(measured, Errors.between(measured, modelled)).stream()
                .map(Shift::row)
                .toList();
    }

    @Test
    void aShiftIsFoundAmongTheModelsOwnLargerMoves() {
        assertThat(rowsOfShifts(row -> 5 * Math.sin(row / 2.0), row -> row < 200 ? 0 : 1))
                .containsExactly(200);
    }

    @Test
    void aGradualMissDuringASteepRiseIsNoShift() {
        assertThat(rowsOfShifts(row -> 0.5 * row, row -> Math.tanh((row - 200) / 6.0)))
                .isEmpty();
    }

    @Test
    void aLeapThatTheModelTakesTooIsNoShiftThoughItMissesTheSize() {
        assertThat(rowsOfShifts(row -> row < 200 ? 0 : 3, row -> row < 200 ? 0 : 1))
                .isEmpty();
    }

    @Test
    void aLeapOfTheModelAloneIsNoShift() {
        assertThat(rowsOfShifts(row -> row < 200 ? 0 : 1, row -> row < 200 ? 0 : -1))
                .isEmpty();
    }
}
