package org.nmpcgraph.forecast.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.forecast.Cistern;
import org.nmpcgraph.graph.Between;
import org.nmpcgraph.graph.DerivedColumn;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.series.BoundData;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;

class ScenarioTest {
    private static final int ORIGIN = 3;
    private static final Graph GRAPH = new Sketch()
            .driver("Rain")
            .follows("soak", "Rain")
            .measured("Level", "soak")
            .graph();
    private static final Table TABLE = new Table(Cistern.days(8), List.of(new Column("Rain", "", new double[] {
        1, 2, 3, 4, 10, 20, Double.NaN, Double.NaN
    })));

    @Test
    void anUnknownFutureAloneIsNoWhatIf() {
        DriverPlan unknown = DriverPlan.AS_IN_DATA.withFuture(DriverPlan.Future.UNKNOWN);

        assertThat(new Scenario("", Map.of("Rain", unknown)).isWhatIf()).isFalse();
        assertThat(new Scenario("", Map.of("Rain", unknown.withScale(2))).isWhatIf())
                .isTrue();
    }

    @Test
    void scalingAndThenShiftingActOnlyAfterTheOrigin() {
        assertThat(rainUnder(GRAPH, plan -> plan.withScale(2).withShift(-1)))
                .containsExactly(1, 2, 3, 4, 19, 39, 39, 39);
    }

    @Test
    void aDriverIsHeldOrRepeated() {
        assertThat(rainUnder(GRAPH, plan -> plan.withFuture(DriverPlan.Future.HOLD)))
                .containsExactly(1, 2, 3, 4, 4, 4, 4, 4);
        assertThat(rainUnder(
                        GRAPH, plan -> plan.withFuture(DriverPlan.Future.REPEAT).withSeason(3)))
                .containsExactly(1, 2, 3, 4, 2, 3, 4, 2);
        assertThatThrownBy(() -> rainUnder(
                        GRAPH, plan -> plan.withFuture(DriverPlan.Future.REPEAT).withSeason(5)))
                .hasMessageContaining("4 rows up to the origin");
    }

    @Test
    void givenValuesAreJoinedByTheDriversOwnRuleAndNeverChangeThePast() {
        GivenValues given = new GivenValues(Map.of("2020-01-02", 0.0, "2020-01-05", 6.0, "2020-01-07", 8.0));
        Graph stepping = GRAPH.with(((Parameter) GRAPH.get("Rain")).withBetween(Between.HOLD));

        assertThat(rainUnder(GRAPH, plan -> plan.withValues(given))).containsExactly(1, 2, 3, 4, 6, 7, 8, 20);
        assertThat(rainUnder(stepping, plan -> plan.withValues(given))).containsExactly(1, 2, 3, 4, 6, 6, 8, 20);
    }

    @Test
    void aDriverStaysWithinItsRange() {
        Graph bounded = GRAPH.with(((Parameter) GRAPH.get("Rain")).withRange(new Range(0, 100)));

        assertThat(rainUnder(bounded, plan -> plan.withShift(-15))).endsWith(0, 5, 5, 5);
    }

    @Test
    void aDerivedDriverFollowsItsSourceAndTakesItsOwnPlanOnTop() {
        Graph graph = new Sketch()
                .driver("Yesterday")
                .driver("Rain")
                .modulator("soak", "Rain", "Yesterday")
                .measured("Level", "soak")
                .graph()
                .withDerivedColumns(List.of(new DerivedColumn("Yesterday", DerivedColumn.Kind.LAG, "Rain", 1)));
        Scenario both = Scenario.AS_IN_DATA
                .with("Yesterday", plan -> plan.withShift(1))
                .with("Rain", plan -> plan.withScale(2));

        assertThat(BoundData.of(graph, both.applyTo(graph, TABLE, ORIGIN)).values("Yesterday"))
                .endsWith(3, 5, 21, 41, 41);
    }

    @Test
    void theHorizonReachesTheLastGivenValueUnlessItWasChosen() {
        List<Scenario> far = List.of(
                Scenario.AS_IN_DATA.with("Rain", plan -> plan.withValues(new GivenValues(Map.of("2020-01-31", 1.0)))));

        assertThat(Horizon.AUTOMATIC.reaching(far, TABLE.time()).extraRows()).hasValue(23);
        assertThat(Horizon.AUTOMATIC.adding(2).reaching(far, TABLE.time()).extraRows())
                .hasValue(2);
    }

    @Test
    void lessRainLowersTheForecastAndLeavesTheFit() {
        Scenario dry = Scenario.AS_IN_DATA.named("Dry").with("Rain", plan -> plan.withScale(0.5));

        ScenarioForecast prospect =
                ScenarioForecast.of(Horizon.AUTOMATIC.outset(Cistern.MODEL, Cistern.TABLE), dry, List.of(dry));

        assertThat(prospect.others())
                .extracting(other -> other.scenario().name())
                .containsExactly("As in the data");
        double[] usual =
                prospect.others().get(0).forecast().track("Level").orElseThrow().value();
        double[] lower = prospect.forecast().track("Level").orElseThrow().value();
        assertThat(lower).startsWith(Arrays.copyOf(usual, Cistern.ORIGIN + 1));
        assertThat(lower[Cistern.ROWS - 1]).isBetween(0.4 * usual[Cistern.ROWS - 1], 0.7 * usual[Cistern.ROWS - 1]);
    }

    @Test
    void aScenarioThatCannotRunIsNamedAndTheOthersKeepTheirPlaces() {
        Scenario counted = Scenario.AS_IN_DATA
                .named("Counted")
                .with("Rain", plan -> plan.withValues(new GivenValues(Map.of("17", 1.0))));
        List<Scenario> saved = List.of(counted, Scenario.AS_IN_DATA.named("Plain"));
        ScenarioRunner outset =
                Horizon.AUTOMATIC.reaching(saved, Cistern.TABLE.time()).outset(Cistern.MODEL, Cistern.TABLE);

        ScenarioForecast prospect = ScenarioForecast.of(outset, Scenario.AS_IN_DATA, saved);

        assertThat(prospect.others())
                .extracting(ScenarioForecast.Alternative::place)
                .containsExactly(1);
        assertThat(prospect.warnings())
                .anyMatch(warning -> warning.startsWith("“Counted” is not shown. The time “17”"));
    }

    @Test
    void aFileMustHoldADriverAfterTheOrigin() {
        ScenarioRunner outset = Horizon.AUTOMATIC.outset(Cistern.MODEL, Cistern.TABLE);
        Table other = new Table(Cistern.days(200), List.of(Cistern.column("Wind", 200, row -> 1)));

        assertThat(outset.scenarioFrom("All", Cistern.TABLE)
                        .planOf("Sun")
                        .values()
                        .byTime())
                .hasSize(40);
        assertThatThrownBy(() -> outset.scenarioFrom("Old", TABLE)).hasMessageContaining("ends at 2020-01-08");
        assertThatThrownBy(() -> outset.scenarioFrom("Other", other)).hasMessageContaining("Rain and Sun");
    }

    @Test
    void aSeasonComesFromTheCalendarOrElseFromTheValues() {
        TimeAxis counted = TimeAxis.ofNumbers(
                "t", IntStream.range(0, 1000).asDoubleStream().toArray());

        assertThat(SeasonLength.rowsOf(Cistern.days(800), new double[800])).hasValue(365);
        assertThat(SeasonLength.rowsOf(Cistern.days(30), new double[30])).hasValue(7);
        assertThat(SeasonLength.rowsOf(
                                counted,
                                Cistern.column("", 1000, row -> Math.sin(2 * Math.PI * row / 365))
                                        .values())
                        .orElseThrow())
                .isBetween(363, 367);
        assertThat(SeasonLength.rowsOf(counted, new Random(1).doubles(200).toArray()))
                .isEmpty();
    }

    @Test
    void typedLinesHaveATimeOrTakeTheNextRow() {
        assertThat(ValueLines.read("5\n\n-1.5e1\r\n2020-03-01  7", TABLE.time(), 4)
                        .byTime())
                .isEqualTo(Map.of("2020-01-05", 5.0, "2020-01-07", -15.0, "2020-03-01", 7.0));
        assertThatThrownBy(() -> ValueLines.read("1\n2,5", TABLE.time(), 4)).hasMessageStartingWith("Line 2: ");
        assertThatThrownBy(() -> ValueLines.read("soon 2", TABLE.time(), 4))
                .hasMessageContaining("“soon” is not a date");
        assertThatThrownBy(() -> ValueLines.read("1\n2", TABLE.time(), 7)).hasMessageContaining("ends before this row");
    }

    @Test
    void aTypedTimeMayHaveASpaceAndCountsOnceHoweverItIsSpelled() {
        assertThat(ValueLines.read("2020-03-01 12:00\t7", TABLE.time(), 4).byTime())
                .isEqualTo(Map.of("2020-03-01T12:00", 7.0));
        assertThatThrownBy(() -> ValueLines.read("2020-03-01 7\n2020-03-01T00:00 8", TABLE.time(), 4))
                .hasMessageStartingWith("Line 2: There is already a value");
    }

    private static double[] rainUnder(Graph graph, UnaryOperator<DriverPlan> plan) {
        return BoundData.of(graph, Scenario.AS_IN_DATA.with("Rain", plan).applyTo(graph, TABLE, ORIGIN))
                .values("Rain");
    }
}
