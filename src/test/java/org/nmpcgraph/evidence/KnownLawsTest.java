package org.nmpcgraph.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.files.model.ModelJson;
import org.nmpcgraph.files.report.Report;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Forecaster;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.graph.law.Law;
import org.nmpcgraph.model.Systems;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;

class KnownLawsTest {
    private static final String SATURATING = "top * x / (half + x)";

    private static Graph curve(Law law) {
        return new Sketch()
                .driver("A")
                .follows("link", "A")
                .by(law)
                .measured("B", "link")
                .graph();
    }

    /** A runs between 0 and 10 in no order, and B has so much noise. */
    private static Table record(int rows, DoubleUnaryOperator truth, double noise) {
        SplittableRandom random = new SplittableRandom(3);
        double[] cause = IntStream.range(0, rows)
                .mapToDouble(row -> row < 4 ? row * 7 % 11 : random.nextInt(11))
                .toArray();
        return table(
                IntStream.range(0, rows).asDoubleStream().toArray(),
                new Column("A", "", cause),
                new Column(
                        "B",
                        "",
                        Arrays.stream(cause)
                                .map(value -> truth.applyAsDouble(value) + noise * random.nextGaussian())
                                .toArray()));
    }

    private static Table table(double[] times, Column... columns) {
        return new Table(TimeAxis.ofNumbers("time", times), List.of(columns));
    }

    private static CalibratedModel calibrated(Graph graph, Table table) {
        return GraphEvaluation.run(graph, table, CalibrationOptions.defaults(), progress -> {});
    }

    private static void assertHolds(LearnedConstant constant, double truth, double percent) {
        assertThat(constant.value()).as(constant.name()).isCloseTo(truth, withinPercentage(percent));
        assertThat(truth).as(constant.name()).isCloseTo(constant.value(), within(constant.high() - constant.low()));
    }

    @Test
    void aShortRecordGivesWhatLeastSquaresGives() {
        Table table = record(14, value -> 3 + 2e6 * value, 1e6);
        SimpleRegression expected = new SimpleRegression();
        IntStream.range(0, 14)
                .forEach(row -> expected.addData(
                        table.columns().get(0).values()[row],
                        table.columns().get(1).values()[row]));
        LearnedConstant slope = calibrated(curve(Law.of("base + slope * x")), table)
                .assessment()
                .constants()
                .get(1);
        assertThat(slope.value()).isCloseTo(expected.getSlope(), withinPercentage(0.05));
        assertThat(slope.high() - slope.value())
                .isCloseTo(expected.getSlopeConfidenceInterval(0.1), withinPercentage(10));
    }

    @Test
    void aPowerIsLearnedThoughItsInputIsSometimesZero() {
        CalibratedModel result =
                calibrated(curve(Law.of("k * x^n")), record(60, value -> 4e-5 * Math.pow(value, 0.4), 1e-6));
        assertHolds(result.assessment().constants().get(0), 4e-5, 3);
        assertHolds(result.assessment().constants().get(1), 0.4, 3);
        assertThat(Report.of(
                                new LastModel(result, Optional.empty(), List.of()),
                                result.model().graph())
                        .html())
                .contains("<h2>Formulas</h2>", "90% range", "Levels off")
                .doesNotContain("NaN");
        assertThat(result.assessment().verdict()).isEqualTo(Verdict.SUPPORTED);
    }

    @Test
    void aFactorAndAnExponentThatTradeOffAreFollowedToTheBestFit() {
        Table table = Systems.changed(
                record(25, value -> 1e7 * Math.exp(-6000 / (280 + 4 * value)), 1e-4),
                "A",
                (row, value) -> 280 + 4 * value);
        List<LearnedConstant> constants = calibrated(curve(Law.of("a * exp(-energy / x)")), table)
                .assessment()
                .constants();
        assertHolds(constants.get(0), 1e7, 30);
        assertHolds(constants.get(1), 6000, 1.5);
    }

    @Test
    void aGivenConstantStaysAndABoundHolds() {
        Law law = Law.of("base + " + SATURATING).given("base", 1).with("half", new Range(0, 2));
        List<LearnedConstant> constants = calibrated(curve(law), record(22, value -> 1 + 50 * value / (4 + value), 0.3))
                .assessment()
                .constants();
        assertThat(constants).extracting(LearnedConstant::name).containsExactly("top", "half");
        assertThat(constants.get(1).value()).isBetween(1.99, 2.0);
        assertThat(constants.get(1).high()).isEqualTo(2);
        assertThat(constants.get(1).remark()).contains("bound");
    }

    @Test
    void constantsThatOnlyActTogetherAreSaidTo() {
        Table table = record(50, value -> 6 * value, 1);
        CalibratedModel result = calibrated(curve(Law.of("a * b * x")), table);
        assertThat(result.assessment().constants().get(0).remark()).contains("cannot tell it apart from b");
        Track track =
                Forecaster.from(result.model(), table, 45).forecast().tracks().get(0);
        assertThat(track.high()[47] - track.low()[47]).isBetween(2.0, 6.0);
    }

    @Test
    void aDoseIsFollowedThroughTwoStocksFromTheirKnownStarts() {
        Graph graph = new Sketch()
                .follows("uptake", "Gut")
                .by("ka * x")
                .buildsUp("emptying", "uptake")
                .falling()
                .by("-x")
                .latent("Gut", "emptying")
                .as(own -> own.withStart(320.0))
                .buildsUp("in", "uptake")
                .by("x / volume")
                .buildsUp("out", "Blood")
                .falling()
                .by("-ke * x")
                .summator("sum", "in", "out")
                .measured("Blood", "sum")
                .as(own -> own.withStart(0.0))
                .graph();
        double[] times = {0, 0.25, 0.5, 1, 2, 3.5, 5, 7, 9, 12, 24};
        SplittableRandom random = new SplittableRandom(1);
        double[] blood = Arrays.stream(times)
                .map(time -> 320 / 30.0 * 1.5 / 1.4 * (Math.exp(-0.1 * time) - Math.exp(-1.5 * time))
                        + 0.1 * random.nextGaussian())
                .toArray();
        CalibratedModel result = calibrated(graph, table(times, new Column("Blood", "", blood)));
        assertHolds(result.assessment().constants().get(0), 1.5, 6);
        assertHolds(result.assessment().constants().get(1), 30, 4);
        assertHolds(result.assessment().constants().get(2), 0.1, 6);
        assertThat(result.model().lead().initialState().get("emptying")).isCloseTo(320, within(1e-3));
    }

    @Test
    void aFormulaWithNothingToLearnIsTestedToo() {
        CalibratedModel result = calibrated(curve(Law.of("k * x").given("k", 2)), record(60, value -> 2 * value, 0.5));
        assertThat(result.assessment().constants()).isEmpty();
        assertThat(result.assessment().verdict()).isEqualTo(Verdict.SUPPORTED);
    }

    @Test
    void aFitAgainstTheArrowIsContradicted() {
        CalibratedModel result =
                calibrated(curve(Law.of("base + slope * x")), record(60, value -> 30 - 2 * value, 0.5));
        assertThat(result.assessment().links().get(0).finding()).isEqualTo(Finding.CONTRADICTED);
    }

    @Test
    void theRowIsNamedWhereAFormulaIsUndefinedOrTurnsRound() {
        Table table = record(30, value -> value, 0.1);
        assertThatThrownBy(() -> calibrated(curve(Law.of("k * log(x)")), table))
                .hasMessageContainingAll("undefined at 0, where A is 0", "[undefined-formula]");
        assertThatThrownBy(() -> calibrated(curve(Law.of("x * (12 - x)")), table))
                .hasMessageContainingAll("falls with A at 3, where A is 10", "[formula-against-arrow]");
        Graph filling = new Sketch()
                .driver("A")
                .buildsUp("fill", "A")
                .by("1 + 0 * x")
                .latent("Store", "fill")
                .as(own -> own.withStart(0.0))
                .follows("link", "Store")
                .by("-log(12.5 - x)")
                .measured("B", "link")
                .graph();
        assertThatThrownBy(() -> calibrated(filling, table)).hasMessageContainingAll("\"link\"", "undefined", "at 13");
    }

    @Test
    void aDefinedParameterFollowsTheForecastsThatItReadsAndChangesNoneOfThem() {
        Sketch sales = new Sketch().driver("A").follows("link", "A").measured("B", "link");
        Graph plain = sales.graph();
        Graph graph = sales.modulator("product", "A", "B")
                .by("1e9 * x * y")
                .latent("Revenue", "product")
                .graph();
        Table table = Systems.changed(record(80, value -> 20 + value, 0.5), "B", (row, value) -> value + 0.4 * row);
        Forecast forecast =
                Forecaster.from(calibrated(graph, table).model(), table, 70).forecast();
        Track sold = forecast.tracks().get(0);
        Track revenue = forecast.tracks().get(1);
        double price = 1e9 * table.columns().get(0).values()[75];
        assertThat(revenue.value()[75]).isCloseTo(price * sold.value()[75], withinPercentage(1e-6));
        assertThat(revenue.low()[75]).isCloseTo(price * sold.low()[75], withinPercentage(1e-6));
        assertThat(sold.value())
                .isEqualTo(Forecaster.from(calibrated(plain, table).model(), table, 70)
                        .forecast()
                        .tracks()
                        .get(0)
                        .value());
    }

    @Test
    void aModelFileKeepsFormulasAndConstants() {
        Table table = record(40, value -> 1 + 50 * value / (4 + value), 0.3);
        CalibratedModel before = calibrated(
                curve(Law.of("base + " + SATURATING)
                        .given("base", 1)
                        .with("half", new Range(0, Double.POSITIVE_INFINITY))),
                table);
        CalibratedModel after = ModelJson.read(JsonReader.parse(JsonWriter.write(ModelJson.write(before)), "model"));
        assertThat(after.model().graph()).isEqualTo(before.model().graph());
        assertThat(after.assessment()).isEqualTo(before.assessment());
        assertThat(Forecaster.from(after.model(), table, 30)
                        .forecast()
                        .tracks()
                        .get(0)
                        .high()[35])
                .isCloseTo(
                        Forecaster.from(before.model(), table, 30)
                                .forecast()
                                .tracks()
                                .get(0)
                                .high()[35],
                        within(1e-6));
    }
}
