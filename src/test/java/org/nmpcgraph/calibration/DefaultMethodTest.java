package org.nmpcgraph.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.evidence.GraphEvaluation;
import org.nmpcgraph.evidence.KnownSystem;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Forecaster;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.model.Equations;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.Systems;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.series.Table;

/** Calibrates on noisy histories of known systems, and forecasts against their truth. */
class DefaultMethodTest {
    private static final double[] TIMES = Equations.times(400, 1);
    private static final int ORIGIN = 299;
    private static final double NOISE = 0.05;

    private static CalibratedModel calibrate(Graph graph, Table table) {
        return GraphEvaluation.run(
                graph, table.slice(0, ORIGIN + 1), CalibrationOptions.defaults(), CalibrationListener.SILENT);
    }

    private static double forecastError(Equations truth, Table table, String output) {
        Model model = calibrate(truth.network().structure().graph(), table).model();
        double[] expected = Arrays.copyOfRange(truth.run(output, TIMES, 8), ORIGIN + 1, TIMES.length);
        double[] forecast = Forecaster.from(model, table, ORIGIN)
                .forecast()
                .track(output)
                .orElseThrow()
                .value();
        return Errors.rootMeanSquare(Errors.between(expected, Arrays.copyOfRange(forecast, ORIGIN + 1, TIMES.length)))
                / Scale.of(expected).spread();
    }

    private static void assertForecastsBelowTheNoise(Equations truth, String output) {
        assertThat(forecastError(truth, truth.history(TIMES, NOISE, 1), output)).isLessThan(NOISE / 2);
    }

    @Test
    void learnsBentFunctions() {
        assertForecastsBelowTheNoise(Systems.store(), "Level");
    }

    @Test
    void learnsAStateThatIsNotMeasured() {
        assertForecastsBelowTheNoise(Systems.spring(), "Position");
    }

    @Test
    void learnsALoopWithoutDelay() {
        assertForecastsBelowTheNoise(Systems.market(), "Price");
    }

    @Test
    void learnsADifferentialCoupling() {
        Equations truth = Systems.accelerator();

        assertThat(forecastError(truth, truth.history(TIMES, NOISE, 1), "Investment"))
                .isLessThan(NOISE / 2);
    }

    @Test
    void learnsAStateThatSettlesWithinARow() {
        assertForecastsBelowTheNoise(
                Systems.store().curve("fill", net -> 200 * net).curve("out", level -> 0.3 * level), "Level");
    }

    @Test
    void aProductHoldsFarBeyondTheHistoryAndTheBandWidensThere() {
        Table table = KnownSystem.SOIL.history(1, 200, 0.03, 0);
        double[] truth = KnownSystem.SOIL
                .history(1, 200, 0, 0)
                .column("Level")
                .orElseThrow()
                .values();
        Model model = GraphEvaluation.run(
                        KnownSystem.SOIL.graph(),
                        table.slice(0, 120),
                        CalibrationOptions.defaults(),
                        CalibrationListener.SILENT)
                .model();

        Forecast forecast = Forecaster.from(model, table, 119).forecast();

        Track level = forecast.track("Level").orElseThrow();
        int usual = 132;
        int flood = 184;
        assertThat(truth[flood]).isGreaterThan(1.4 * Errors.greatest(Arrays.copyOf(truth, 120)));
        assertThat(level.value()[flood]).isCloseTo(truth[flood], withinPercentage(2));
        assertThat(level.high()[flood] - level.low()[flood])
                .isGreaterThan(2 * (level.high()[usual] - level.low()[usual]));
    }

    @Test
    void blanksAndGrossErrorsDoLittleHarm() {
        // At even distances they would be a pattern, and be forecast.
        Set<Integer> wrongRows = Set.of(5, 31, 80, 107, 161, 178, 236, 271);
        Table damaged = Systems.changed(
                Systems.store().history(TIMES, NOISE, 2),
                "Level",
                (row, value) -> wrongRows.contains(row) ? value + 15 : row % 3 == 0 ? Double.NaN : value);

        assertThat(forecastError(Systems.store(), damaged, "Level")).isLessThan(NOISE);
    }

    @Test
    void aLargeGraphIsFittedPartByPart() {
        Equations chain = new Equations(Sketch.stores(6)).driver("Store 0", Systems.wander(1));
        IntStream.rangeClosed(1, 6)
                .forEach(store -> chain.curve("fill" + store, net -> 0.7 * net)
                        .curve("in" + store, input -> 1.6 * Math.tanh(0.7 * input)));

        assertForecastsBelowTheNoise(chain, "Store 6");
    }

    @Test
    void aStraightTruthGetsFewerConstantsThanABentOne() {
        Equations straight = Systems.store().curve("in", inflow -> 0.3 * inflow).curve("out", level -> 0.2 * level);

        double few = calibrate(Systems.storeGraph(), straight.history(TIMES, NOISE, 3))
                .summary()
                .effectiveConstants();
        double more = calibrate(Systems.storeGraph(), Systems.store().history(TIMES, NOISE, 3))
                .summary()
                .effectiveConstants();

        assertThat(few).isBetween(3.5, 9.0).isLessThan(more - 2);
    }

    @Test
    void withFewRecordsTheFunctionsStayStraightAndItSaysSo() {
        Table few = Systems.store().history(Equations.times(18, 1), NOISE, 4);

        CalibratedModel calibrated = GraphEvaluation.run(
                Systems.storeGraph(), few, CalibrationOptions.defaults(), CalibrationListener.SILENT);

        assertThat(calibrated.summary().warnings())
                .anyMatch(warning -> warning.contains("only 18 measured rows") && warning.contains("straight"));
        MonotoneFunction inflow = calibrated.model().lead().function("in");
        double rise = inflow.value(1.5, 0) - inflow.value(-0.5, 0);
        assertThat(inflow.value(0.5, 0) - inflow.value(-0.5, 0)).isCloseTo(rise / 2, withinPercentage(10));
    }
}
