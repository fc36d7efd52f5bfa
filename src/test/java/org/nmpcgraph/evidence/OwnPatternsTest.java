package org.nmpcgraph.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.files.ModelFile;
import org.nmpcgraph.forecast.Contributions;
import org.nmpcgraph.forecast.Forecaster;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.PatternChoices;
import org.nmpcgraph.graph.PlainGraphs;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.estimation.Noise;
import org.nmpcgraph.series.SimulatedRecord;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;

/** A shop's monthly sales, which drift, peak in December and answer to the price in percent. */
class OwnPatternsTest {
    private static final int ROWS = 108;
    private static final int ORIGIN = 95;
    private static final Graph GRAPH = PlainGraphs.sum("Sales", "-Price");
    private static final Table SHOP = shop();
    private static final CalibratedModel CALIBRATED = calibrate(GRAPH);

    private static Table shop() {
        SimulatedRecord record = new SimulatedRecord(1, ROWS);
        double[] swing = record.wander(0.3);
        double[] price = record.column("Price", row -> 10 + swing[row]);
        double[] drift = record.walk(1.5);
        record.column("Umbrellas", row -> 5 + Math.cos(Math.PI * (row - 11) / 6) + 0.2 * record.noise());
        record.column(
                "Sales",
                row -> 300
                        * Math.exp(0.01 * drift[row]
                                - 0.15 * (price[row] - 10)
                                + (row % 12 == 11 ? 0.7 : 0)
                                + 0.02 * record.noise()));
        long[] months = IntStream.range(0, ROWS)
                .mapToLong(row -> LocalDate.of(2015, 1, 1).plusMonths(row).toEpochDay() * 86_400_000)
                .toArray();
        return new Table(
                TimeAxis.ofCalendar("month", months, false), record.table().columns());
    }

    private static CalibratedModel calibrate(Graph graph) {
        return GraphEvaluation.run(
                graph, SHOP.slice(0, ORIGIN + 1), CalibrationOptions.defaults(), CalibrationListener.SILENT);
    }

    private static Track salesBy(Model model) {
        return Forecaster.from(model, SHOP, ORIGIN).forecast().track("Sales").orElseThrow();
    }

    @Test
    void nextDecembersPeakIsForecast() {
        Track sales = salesBy(CALIBRATED.model());

        assertThat(sales.value()[ROWS - 1]).isCloseTo(sales.measured()[ROWS - 1], withinPercentage(10));
        assertThat(CALIBRATED.summary().warnings()).isEmpty();
    }

    @Test
    void thePatternsAreToldInWords() {
        assertThat(String.join(" ", CALIBRATED.assessment().reasons()))
                .contains("Sales peaks in December", "a rising trend", "Price acts on Sales in percent.");
    }

    @Test
    void theRangeOfTheEffectHoldsTheTruth() {
        EffectSize size =
                CALIBRATED.assessment().links().get(0).arrows().get(0).size().orElseThrow();

        assertThat(Math.expm1(-0.15 * size.step().orElseThrow()) * size.level().orElseThrow())
                .isBetween(size.low(), size.high());
    }

    @Test
    void trendSeasonAndDriversAddUpToTheForecast() {
        Forecaster forecaster = Forecaster.from(CALIBRATED.model(), SHOP, ORIGIN);

        Contributions parts = forecaster.decomposition((Parameter) GRAPH.get("Sales"), SHOP);

        assertThat(parts.influences())
                .extracting(Contributions.Influence::name)
                .containsExactly("Drivers", "Own trend", "Own season");
        assertThat(parts.totalAt(ROWS - 1))
                .isCloseTo(salesBy(CALIBRATED.model()).value()[ROWS - 1], withinPercentage(1e-6));
    }

    @Test
    void aSavedModelForecastsTheSame(@TempDir Path folder) {
        ModelFile.write(folder.resolve("shop.model.json"), CALIBRATED);

        assertThat(salesBy(ModelFile.read(folder.resolve("shop.model.json")).model())
                        .value())
                .containsExactly(salesBy(CALIBRATED.model()).value(), within(1e-6));
    }

    @Test
    void aGoodSeasonalForecastDoesNotSupportAUselessArrow() {
        Assessment assessment = calibrate(PlainGraphs.sum("Sales", "Umbrellas")).assessment();

        assertThat(assessment.verdict()).isIn(Verdict.REJECTED, Verdict.UNDETERMINED);
        assertThat(assessment.links().get(0).finding()).isEqualTo(Finding.FLAT);
    }

    @Test
    void withAllPatternsOffTheModelIsThePureGraph() {
        Model pure = calibrate(GRAPH.with(((Parameter) GRAPH.get("Sales")).withPatterns(PatternChoices.NONE)))
                .model();

        assertThat(pure.members()).allSatisfy(member -> {
            assertThat(member.withGraph()).isTrue();
            assertThat(member.patternsOf("Sales").effects()).isEmpty();
            assertThat(member.scaling().logarithms()).isEmpty();
            assertThat(member.noise().of(Noise.LEVEL, "Sales")).isZero();
        });
    }
}
