package org.nmpcgraph.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.csv.ForecastCsv;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.graph.Variant;
import org.nmpcgraph.model.Equations;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.Systems;
import org.nmpcgraph.series.Table;

class ForecasterTest {
    /** The 95% point of Student's distribution with 8 degrees of freedom. */
    private static final double EDGE = 1.8595;

    private static final double[] TIMES = Equations.times(80, 1);
    private static final int ORIGIN = 49;

    private static double[] ahead(double[] values) {
        return Arrays.copyOfRange(values, ORIGIN + 1, values.length);
    }

    private static Track track(Model model, Table table, String id) {
        return Forecaster.from(model, table, ORIGIN).forecast().track(id).orElseThrow();
    }

    @Test
    void theOriginIsTheLastRowWithAMeasurement() {
        Table table = Systems.changed(
                Systems.store().history(TIMES, 0, 1),
                "Level",
                (row, value) -> row > 30 || row == 29 ? Double.NaN : value);

        assertThat(Forecaster.of(Systems.store().model(TIMES), table).origin()).isEqualTo(30);
    }

    @Test
    void theLatentStateAtTheOriginIsEstimatedFromOtherData() {
        Equations elsewhere = Systems.spring()
                .driver("Force", Systems.wander(5))
                .startingAt("momentum", 0.5)
                .startingAt("travel", -1);
        Table table = elsewhere.history(TIMES, 0, 1).slice(0, 12);

        Forecast forecast =
                Forecaster.from(Systems.spring().model(TIMES), table, 5).forecast();

        assertThat(forecast.track("Speed").orElseThrow().value()[6])
                .isCloseTo(elsewhere.run("Speed", TIMES, 8)[6], within(0.01));
        assertThat(forecast.track("Position").orElseThrow().value()[11])
                .isCloseTo(elsewhere.run("Position", TIMES, 8)[11], within(0.02));
    }

    @Test
    void aStateIsEstimatedThroughTheFunctionThatMeasuresIt() {
        Graph graph = new Sketch()
                .driver("Rate")
                .buildsUp("sum", "Rate")
                .follows("gauge", "sum")
                .measured("Reading", "gauge")
                .graph();
        Equations truth = new Equations(graph)
                .driver("Rate", time -> 0.1 * Math.cos(0.2 * time))
                .curve("gauge", total -> 3 * total);
        Model model = truth.model(TIMES);
        truth.startingAt("sum", 0.8);

        assertThat(ahead(track(model, truth.history(TIMES, 0, 1), "Reading").value()))
                .containsExactly(ahead(truth.run("Reading", TIMES, 8)), within(0.01));
    }

    @Test
    void outputsAfterTheOriginAreNeverRead() {
        Graph graph = Systems.storeGraph()
                .with(Coupling.of("rate", Coupling.Kind.DIFFERENTIAL, Variant.PLUS_PLUS, "Level"))
                .with(Parameter.of("Change", "Change").withInput("rate"));
        Equations truth = new Equations(graph).driver("Inflow", Systems.wander(1));
        Table table = truth.history(TIMES, 0.05, 1);
        Table tampered = table;
        for (String output : List.of("Level", "Change")) {
            tampered = Systems.changed(tampered, output, (row, value) -> row > ORIGIN ? 100 * row : value);
        }

        assertThat(ForecastCsv.text(
                        Forecaster.from(truth.model(TIMES), tampered, ORIGIN).forecast()))
                .isEqualTo(ForecastCsv.text(
                        Forecaster.from(truth.model(TIMES), table, ORIGIN).forecast()));
    }

    @Test
    void aGrossErrorAtTheOriginBarelyMovesTheForecast() {
        Table table = Systems.store().history(TIMES, 0, 1);
        Table spiked = Systems.changed(table, "Level", (row, value) -> row == ORIGIN ? value + 50 : value);
        Model model = Systems.store().model(TIMES);

        assertThat(ahead(track(model, spiked, "Level").value()))
                .containsExactly(ahead(track(model, table, "Level").value()), within(0.05));
    }

    @Test
    void theBandWidensWithTheHorizonAsPastErrorsDid() {
        Track level = track(Systems.store().model(TIMES), Systems.store().history(TIMES, 0, 1), "Level");

        assertThat(level.high()[ORIGIN]).isNaN();
        assertThat(level.high()[ORIGIN + 1] - level.value()[ORIGIN + 1]).isCloseTo(EDGE * 0.1, withinPercentage(0.1));
        assertThat(level.value()[ORIGIN + 2] - level.low()[ORIGIN + 2]).isCloseTo(EDGE * 0.2, withinPercentage(0.1));
        assertThat(level.value()[ORIGIN + 20] - level.low()[ORIGIN + 20]).isCloseTo(EDGE * 0.4, withinPercentage(0.1));
    }

    @Test
    void aLatentBandIsAsWideForItsSpreadAsTheOutputs() {
        Equations spring = Systems.spring();
        Track speed = track(spring.model(TIMES), spring.history(TIMES, 0, 1), "Speed");

        double spread = Scale.of(spring.run("Speed", TIMES, 4)).spread();
        assertThat(speed.high()[ORIGIN + 1] - speed.value()[ORIGIN + 1])
                .isCloseTo(EDGE * 0.1 * spread, withinPercentage(0.1));
    }

    @Test
    void rowsBeyondWhatWasLearnedAreMarkedAndNamed() {
        Table flood =
                Systems.changed(Systems.store().history(TIMES, 0, 1), "Inflow", (row, value) -> row == 60 ? 30 : value);

        Forecast forecast =
                Forecaster.from(Systems.store().model(TIMES), flood, ORIGIN).forecast();

        assertThat(IntStream.range(0, TIMES.length).filter(row -> forecast.extrapolated()[row]))
                .containsExactly(60);
        assertThat(forecast.warnings()).singleElement().asString().contains("Inflow", "first at 60");
    }

    @Test
    void aRunThatDivergesNamesTheParameterAndTheTime() {
        Graph graph = new Sketch()
                .buildsUp("growth", "Money")
                .measured("Money", "growth")
                .graph();
        Equations doubling = new Equations(graph)
                .curve("growth", money -> Math.log(2) * money)
                .startingAt("growth", 1);
        double[] first = Equations.times(3, 1);

        // 2 to the power of 24 is the first to pass ten million.
        assertThatThrownBy(() -> Forecaster.of(
                                doubling.model(first),
                                doubling.history(first, 0, 1).extendedBy(1000))
                        .forecast())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Money grows beyond all bounds at 24.");
    }

    @Test
    void aLoopWithNoSolutionGivesAForecastAndAWarning() {
        Graph graph = new Sketch()
                .driver("Push")
                .summator("sum", "Push", "echo")
                .measured("Level", "sum")
                .follows("echo", "Level")
                .graph();
        Equations loop = new Equations(graph)
                .curve("echo", level -> level - 1 + Math.hypot(level, 1) / 2)
                .driver("Push", time -> time == 55 ? 3 : -1);

        assertThat(Forecaster.from(loop.model(TIMES), loop.history(TIMES, 0, 1), ORIGIN)
                        .forecast()
                        .warnings())
                .anyMatch(warning -> warning.contains("loop through Level has no solution at 55"));
    }
}
