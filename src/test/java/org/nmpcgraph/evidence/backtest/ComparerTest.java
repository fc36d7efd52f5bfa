package org.nmpcgraph.evidence.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.evidence.Hypothesis;
import org.nmpcgraph.evidence.KnownSystem;
import org.nmpcgraph.evidence.KnownSystem.Drawing;
import org.nmpcgraph.evidence.backtest.Comparison.Standing;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.model.statistics.Errors;

class ComparerTest {
    private static final KnownSystem SYSTEM = KnownSystem.TANK;
    private static final BacktestOptions ONCE =
            BacktestOptions.of(CalibrationOptions.defaults()).withCalibrations(1);

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theTrueGraphOutranksAFlippedArrowAndAMissingDriver(long seed) {
        Comparison comparison =
                compare(seed, drawn(Drawing.HEAT_FLIPPED), drawn(Drawing.RAIN_MISSING), drawn(Drawing.TRUE));

        assertThat(comparison.conclusion()).isEqualTo("“TRUE” forecasts clearly best.");
        assertThat(comparison.ranking())
                .map(Comparison.Entry::standing)
                .containsExactly(Standing.BEST, Standing.WORSE, Standing.WORSE);
        assertThat(comparison.ranking()).map(Comparison.Entry::error).isSorted();
    }

    @Test
    void aRenamedCopyIsWithinNoiseAndKeepsItsForecasts() {
        Graph graph = SYSTEM.graph();
        Graph renamed = graph.with(graph.outputs().get(0).withName("Depth").withColumn("Level"));

        Comparison comparison = compare(1, drawn(Drawing.TRUE), new Hypothesis("Copy", renamed));

        assertThat(comparison.conclusion())
                .isEqualTo("“TRUE” forecasts best, but its lead over “Copy” is within noise.");
        double[] errors = Errors.between(
                comparison.scored().get(0).values(),
                comparison.ranking().get(1).forecasts().get(0));
        assertThat(errors[comparison.firstOrigin()]).isNaN();
        assertThat(Errors.count(errors)).isEqualTo(errors.length - 1 - comparison.firstOrigin());
        assertThat(Errors.rootMeanSquare(errors))
                .isLessThan(0.3 * Scale.of(comparison.scored().get(0).values()).spread());
    }

    @Test
    void aGraphThatDoesNotSuitTheDataIsNamed() {
        assertThatThrownBy(() -> compare(1, drawn(Drawing.TRUE), new Hypothesis("Soil", Sketch.soil())))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("Soil: ")
                .hasMessageContaining("Sun");
    }

    @Test
    void graphsThatForecastDifferentThingsCannotBeCompared() {
        Graph other = new Sketch()
                .driver("Rain")
                .follows("link", "Rain")
                .measured("Heat", "link")
                .graph();

        assertThatThrownBy(() -> compare(1, drawn(Drawing.TRUE), new Hypothesis("Other", other)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no column that all of them forecast");
    }

    private static Hypothesis drawn(Drawing drawing) {
        return new Hypothesis(drawing.name(), SYSTEM.graph(drawing));
    }

    private static Comparison compare(long seed, Hypothesis... hypotheses) {
        return Comparer.run(List.of(hypotheses), SYSTEM.history(seed, 180, 0.05, 0), ONCE, CalibrationListener.SILENT);
    }
}
