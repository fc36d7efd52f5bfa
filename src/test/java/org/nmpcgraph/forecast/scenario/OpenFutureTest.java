package org.nmpcgraph.forecast.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.forecast.Cistern;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.graph.DerivedColumn;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;

class OpenFutureTest {

    private static final int LAST = Cistern.ROWS - 1;
    private static final Scenario UNKNOWN_RAIN =
            Scenario.AS_IN_DATA.with("Rain", plan -> plan.withFuture(DriverPlan.Future.UNKNOWN));

    @Test
    void anUnknownDriverWidensTheBandIgnoresItsFutureRowsAndStillFollowsASlider() {
        ScenarioRunner outset = outsetOf(Cistern.TABLE);

        Track unknown = level(outset, UNKNOWN_RAIN);

        assertThat(widthAt(unknown, LAST)).isGreaterThan(2 * widthAt(level(outset, Scenario.AS_IN_DATA), LAST));
        assertThat(level(outsetOf(withoutRain(Cistern.ORIGIN + 2, Cistern.ROWS)), UNKNOWN_RAIN)
                        .high())
                .isEqualTo(unknown.high());
        assertThat(level(outset, UNKNOWN_RAIN.with("Rain", plan -> plan.withScale(0.5)))
                        .value()[LAST])
                .isLessThan(0.7 * unknown.value()[LAST]);
    }

    @Test
    void aHoleWidensTheBandFromThereOn() {
        Track whole = level(outsetOf(Cistern.TABLE), Scenario.AS_IN_DATA);

        Forecast holed = outsetOf(withoutRain(135, 150)).forecast(Scenario.AS_IN_DATA);

        Track level = holed.track("Level").orElseThrow();
        assertThat(widthAt(level, 130)).isCloseTo(widthAt(whole, 130), withinPercentage(1));
        assertThat(widthAt(level, 149)).isGreaterThan(2 * widthAt(whole, 149));

        assertThat(holed.warnings()).anyMatch(warning -> warning.contains("“Rain” has a gap of 15 rows"));
    }

    @Test
    void theBandAtTheEndOfAHoleMostlyHoldsWhatTheMissingValuesWouldHaveGiven() {
        IntPredicate holds = origin -> {
            Horizon horizon = Horizon.AUTOMATIC.from(OptionalInt.of(origin));
            Track whole = level(horizon.outset(Cistern.MODEL, Cistern.TABLE), Scenario.AS_IN_DATA);
            Track holed =
                    level(horizon.outset(Cistern.MODEL, withoutRain(origin + 2, origin + 12)), Scenario.AS_IN_DATA);
            int row = origin + 11;
            return whole.value()[row] > holed.low()[row] && whole.value()[row] < holed.high()[row];
        };

        assertThat(IntStream.range(0, 20).map(trial -> 68 + 4 * trial).filter(holds))
                .hasSizeGreaterThanOrEqualTo(16);
    }

    @Test
    void dataThatEndAreDrawnUnlessHeldOrGiven() {
        ScenarioRunner drawn = outsetOf(withoutRain(140, Cistern.ROWS));
        GivenValues ones = new GivenValues(Map.of("2020-04-01", 1.0, "2021-01-01", 1.0));

        assertThat(drawn.unknownDrivers(
                        Scenario.AS_IN_DATA.with("Rain", plan -> plan.withFuture(DriverPlan.Future.HOLD))))
                .isEmpty();
        assertThat(drawn.unknownDrivers(Scenario.AS_IN_DATA)).containsExactly(Cistern.parameter("Rain"));
        assertThat(drawn.unknownDrivers(UNKNOWN_RAIN.with("Rain", plan -> plan.withValues(ones))))
                .isEmpty();
        assertThat(rainOf(drawn.tableUnder(Scenario.AS_IN_DATA))).startsWith(Arrays.copyOf(rainOf(Cistern.TABLE), 140));
    }

    @Test
    void tooShortAPastIsHeldAndSaysSo() {
        ScenarioRunner early = Horizon.AUTOMATIC.from(OptionalInt.of(4)).outset(Cistern.MODEL, Cistern.TABLE);

        assertThat(early.forecast(UNKNOWN_RAIN).warnings())
                .anyMatch(warning -> warning.contains("fewer than 8 values"));
        assertThat(rainOf(early.tableUnder(UNKNOWN_RAIN))[LAST]).isEqualTo(Cistern.rain(4));
    }

    @Test
    void aCalendarDriverIsAlwaysKnown() {
        Graph graph = Cistern.GRAPH.withDerivedColumns(List.of(
                new DerivedColumn("Year", DerivedColumn.Kind.SEASON_SINE, "", 1),
                new DerivedColumn("Sun", DerivedColumn.Kind.LAG, "Year", 1)));
        Table sunless = new Table(Cistern.TABLE.time(), Cistern.TABLE.columns().subList(0, 1));

        assertThat(new ColumnLineage(graph, sunless).isCalendar(Cistern.parameter("Sun")))
                .isTrue();
        assertThat(new ColumnLineage(graph, sunless).isCalendar(Cistern.parameter("Rain")))
                .isFalse();
        assertThat(new ColumnLineage(graph, Cistern.TABLE).isCalendar(Cistern.parameter("Sun")))
                .isFalse();
    }

    private static Table withoutRain(int from, int to) {
        double[] rain = rainOf(Cistern.TABLE).clone();
        Arrays.fill(rain, from, to, Double.NaN);
        return ScenarioColumns.replacing(Cistern.TABLE, new Column("Rain", "", rain));
    }

    private static double[] rainOf(Table table) {
        return table.column("Rain").orElseThrow().values();
    }

    private static ScenarioRunner outsetOf(Table table) {
        return Horizon.AUTOMATIC.outset(Cistern.MODEL, table);
    }

    private static Track level(ScenarioRunner outset, Scenario scenario) {
        return outset.forecast(scenario).track("Level").orElseThrow();
    }

    private static double widthAt(Track track, int row) {
        return track.high()[row] - track.low()[row];
    }
}
