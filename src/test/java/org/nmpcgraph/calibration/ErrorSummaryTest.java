package org.nmpcgraph.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.model.Uncertainty;
import org.nmpcgraph.model.estimation.Noise;

class ErrorSummaryTest {
    private static final int SECTION = 100;
    private static final int ROWS = 6 * SECTION;

    /** Forecasts to the end of one stretch from the start of each section, with errors by row and horizon. */
    private static Uncertainty summaryOf(IntToDoubleFunction level, DoubleBinaryOperator error, Scale scale) {
        List<Miss> misses = new ArrayList<>();
        for (int origin = 0; origin < ROWS; origin += SECTION) {
            for (int row = origin; row < ROWS; row++) {
                int section = row / SECTION * SECTION;
                int horizon = row + 1 - origin;
                misses.add(new Miss(
                        section,
                        section == origin,
                        horizon,
                        level.applyAsDouble(row),
                        error.applyAsDouble(row, horizon)));
            }
        }
        return ErrorSummary.of(misses, new Noise(1, 0), scale, 1);
    }

    @Test
    void aHardLastSectionIsNotTakenForGrowth() {
        Uncertainty summary = summaryOf(row -> 0, (row, horizon) -> row < 5 * SECTION ? 1 : 2, Scale.IDENTITY);

        double overTheRows = Math.sqrt((5 * 1 + 4) / 6.0);
        assertThat(summary.errorAt(1)).isCloseTo(overTheRows, within(1e-3));
        assertThat(summary.errorAt(10 * ROWS)).isCloseTo(overTheRows, within(1e-3));
    }

    @Test
    void errorsThatGrowAreExpectedToGoOnGrowing() {
        Uncertainty summary = summaryOf(row -> 0, (row, horizon) -> Math.sqrt(horizon), Scale.IDENTITY);

        assertThat(summary.errorAt(100)).isCloseTo(10, withinPercentage(5));
        // Growth within the wide last pool passes for hardness, which costs a little this far out.
        assertThat(summary.errorAt(2500)).isCloseTo(50, withinPercentage(10));
    }

    @Test
    void theBandIsWiderAtTheLevelsWhereForecastsWereWorse() {
        Uncertainty summary = summaryOf(row -> row % 2, (row, horizon) -> row % 2 == 0 ? 3 : 1, new Scale(50, 10));

        // The mean square is 5, two fifths of which are spread evenly.
        assertThat(summary.varianceAt(200, 50, 0)).isCloseTo(100 * (0.4 * 5 + 0.6 * 9), withinPercentage(3));
        assertThat(summary.varianceAt(200, 70, 0)).isCloseTo(100 * (0.4 * 5 + 0.6 * 1), withinPercentage(3));
    }
}
