package org.nmpcgraph.files.xmile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.equations.Formula;
import org.nmpcgraph.files.equations.Identifiers;
import org.nmpcgraph.files.equations.Listing;
import org.nmpcgraph.files.equations.Prospect;
import org.nmpcgraph.files.equations.SeriesValues;
import org.nmpcgraph.files.equations.run.Export;
import org.nmpcgraph.files.export.Exported;
import org.nmpcgraph.files.export.ModelForm;
import org.nmpcgraph.forecast.Cistern;
import org.nmpcgraph.forecast.Forecaster;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioRunner;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.Table;

/** That the text means to another simulator what the equations mean to ours is checked by {@code .ci/xmile/run}. */
class XmileTest {
    private static final ScenarioRunner OUTSET = Horizon.AUTOMATIC.outset(Cistern.MODEL, Cistern.TABLE);

    @Test
    void theEquationsFollowTheFitAndTheForecast() {
        Export xmile = ModelForm.XMILE_WITH_HISTORY.of(OUTSET, Scenario.AS_IN_DATA);

        assertThat(xmile.deviation().share()).isLessThan(0.01);
        assertThat(xmile.remarks()).contains("TIME counts days since 2020-01-01.", "The forecast starts at TIME 119.");
        assertThat(Exported.textOf(xmile))
                .contains("<aux name=\"Level\">", "<gf name=\"Rain_data\">", "<stop>159</stop>");
    }

    @Test
    void byDefaultItStartsAtTheOrigin() {
        Export xmile = ModelForm.XMILE.of(OUTSET, Scenario.AS_IN_DATA);

        assertThat(xmile.deviation().share()).isLessThan(0.01);
        assertThat(xmile.remarks()).contains("TIME counts days since 2020-01-01.", "The forecast starts at TIME 119.");
        assertThat(Exported.textOf(xmile))
                .contains("<start>119</start>", "<stop>159</stop>")
                .doesNotContain("use_measurements")
                .hasSizeLessThan(150_000);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-60, 0, 25, 100})
    void functionsAndLimitsHoldFarBeyondTheData(double extraSun) {
        Scenario extreme = Scenario.AS_IN_DATA
                .with("Rain", plan -> plan.withScale(4))
                .with("Sun", plan -> plan.withShift(extraSun));

        assertThat(ModelForm.XMILE.of(OUTSET, extreme).deviation().share()).isLessThan(0.01);
    }

    @Test
    void aRehearsalNoticesAnotherForecast() {
        Forecaster forecaster = Forecaster.of(Cistern.MODEL, Cistern.TABLE);
        Table wetter = Scenario.AS_IN_DATA
                .with("Rain", plan -> plan.withScale(1.5))
                .applyTo(Cistern.GRAPH, Cistern.TABLE, Cistern.ORIGIN);
        Listing listing = Listing.withHistory(Prospect.of(OUTSET, Scenario.AS_IN_DATA));
        Translation translation = new Translation(
                listing, new SeriesValues(listing, Cistern.TABLE), Timing.of(Cistern.MODEL, Cistern.TABLE.time()));

        assertThat(new EulerRun(translation)
                        .compareWith(forecaster.forecast(wetter))
                        .share())
                .isGreaterThan(0.1);
    }

    @Test
    void withoutDataAnOutputThatStandsStillIsNoDeviation() {
        Graph graph =
                new Sketch().driver("x").follows("f", "x").measured("y", "f").graph();
        Table table = new Table(
                Cistern.days(40),
                List.of(
                        Cistern.column("x", 40, row -> 5 + 3 * Math.sin(row * row)),
                        Cistern.column(
                                "y", 40, row -> Math.pow(5 + 3 * Math.sin(row * row), 2) + 0.3 * Math.cos(7 * row))));

        Export xmile = Xmile.fromOrigin(
                Prospect.withoutData(Cistern.calibrate(graph, table).model()));

        assertThat(xmile.deviation().share()).isLessThan(0.01);
        assertThat(xmile.remarks()).noneMatch(remark -> remark.contains("departs"));
    }

    @Test
    void aLoopWithoutDelayIsRefusedWithItsParameters() {
        Graph market = new Sketch()
                .driver("Income")
                .follows("wish", "Income")
                .follows("deterrence", "Price")
                .summator("net", "wish", "-deterrence")
                .measured("Demand", "net")
                .follows("supply", "Demand")
                .measured("Price", "supply")
                .graph();
        Table table = new Table(
                Cistern.days(40),
                Stream.of("Income", "Demand", "Price")
                        .map(name -> Cistern.column(
                                name, 40, row -> Math.sin(row) + 0.01 * Math.sin(name.hashCode() % 99 * row * row)))
                        .toList());
        Model model = Cistern.calibrate(market, table).model();

        assertThatThrownBy(() -> ModelForm.XMILE.of(Horizon.AUTOMATIC.outset(model, table), Scenario.AS_IN_DATA))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("Demand", "Price", "loop without delay");
    }

    @Test
    void aDelayedLinkReadsAShiftedTable() {
        Graph graph = new Sketch()
                .driver("Place")
                .follows("level", "Place")
                .reacts("speed", "Place")
                .summator("both", "level", "speed")
                .measured("Force", "both")
                .graph();
        Graph delayed = LinkPatterns.delayed(
                LinkPatterns.delayed(graph, "level", new Delay.Given(3)), "speed", new Delay.Given(1.5));
        Table table = new Table(
                Cistern.days(80),
                List.of(
                        Cistern.column("Place", 80, row -> Math.sin(0.3 * row) + Math.sin(0.11 * row)),
                        Cistern.column(
                                "Force",
                                80,
                                row -> Math.sin(0.3 * (row - 2))
                                        + Math.sin(0.11 * (row - 2))
                                        + 0.05 * Math.sin(row * row))));

        Export xmile = ModelForm.XMILE_WITH_HISTORY.of(
                Horizon.AUTOMATIC
                        .adding(0)
                        .outset(Cistern.calibrate(delayed, table).model(), table),
                Scenario.AS_IN_DATA);

        assertThat(Exported.textOf(xmile)).contains("<gf name=\"Place_delayed_data\">");
        assertThat(xmile.deviation().share()).isLessThan(0.01);
    }

    @Test
    void aRateOfARateGetsAHelperStock() {
        Graph graph = new Sketch()
                .driver("Place")
                .reacts("speed", "Place")
                .reacts("push", "speed")
                .measured("Force", "push")
                .graph();
        Table table = new Table(
                Cistern.days(150),
                List.of(
                        Cistern.column("Place", 150, row -> Math.sin(0.1 * row)),
                        Cistern.column("Force", 150, row -> -Math.sin(0.1 * row) + 0.01 * Math.sin(row * row))));

        Export xmile = ModelForm.XMILE_WITH_HISTORY.of(
                Horizon.AUTOMATIC
                        .adding(0)
                        .outset(Cistern.calibrate(graph, table).model(), table),
                Scenario.AS_IN_DATA);

        assertThat(Exported.textOf(xmile)).contains("<stock name=\"speed_fit_1_past\">");
        assertThat(xmile.deviation().share()).isLessThan(0.01);
    }

    @Test
    void identifiersArePlainDistinctAndNoWordsOfTheLanguage() {
        Identifiers identifiers = new Identifiers();

        assertThat(Stream.of("Time", "time", "<b>&\"", "=1+1", "Größe  (m)", "a b", "A_b", "土壌", "水", "dt", "Notes")
                        .map(identifiers::claim))
                .containsExactly(
                        "Time_2",
                        "time_3",
                        "b",
                        "quantity_1_1",
                        "Gro_e_m",
                        "a_b",
                        "A_b_2",
                        "quantity",
                        "quantity_2",
                        "dt_2",
                        "quantity_Notes");
    }

    @Test
    void unitsAreExpressionsOrOneQuotedName() {
        assertThat(Stream.of("", " mm/day ", "m^3 / s", "%", "kg per head", "5\" pipes")
                        .map(UnitText::of))
                .containsExactly("", "mm/day", "m^3 / s", "\"%\"", "\"kg per head\"", "\"5\\\" pipes\"");
        assertThat(Stream.of("year", "t [s]", "").map(UnitText::ofTimeColumn))
                .containsExactly("year", "periods", "periods");
    }

    @Test
    void formulasAreBracketedOnlyWhereTheyMustBe() {
        Formula one = new Formula.Name("a");
        Formula other = new Formula.Name("b");

        assertThat(new XmileNotation()
                        .of(one.minus(other.plus(-2)).over(one.times(-3)).within(new Range(0, 1))))
                .isEqualTo("MIN(MAX((a - (b - 2)) / ((-3) * a), 0), 1)");
    }
}
