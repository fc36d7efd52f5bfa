package org.nmpcgraph.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.series.Table;

class ContributionsTest {
    private static final int ROWS = 80;

    @Test
    void rainIsCreditedWithWhatItReallyAdded() {
        Contributions shares =
                Forecaster.of(Cistern.MODEL, Cistern.TABLE).contributions(Cistern.parameter("Level"), Cistern.TABLE);
        double usualRain = IntStream.rangeClosed(0, Cistern.ORIGIN)
                .mapToDouble(Cistern::rain)
                .average()
                .orElseThrow();

        assertThat(shares.influences())
                .extracting(Contributions.Influence::name)
                .containsExactly("Rain", "Evaporation");
        assertThat(shares.unit()).isEqualTo("cm per day");
        for (int row = 0; row < Cistern.ROWS; row++) {
            assertThat(shares.influences().get(0).values()[row]).isCloseTo(Cistern.rain(row) - usualRain, within(0.6));
        }
    }

    @Test
    void theSummandsOfALevelAddUpToItsForecast() {
        Graph graph = new Sketch()
                .driver("A")
                .driver("B")
                .driver("C")
                .follows("a", "A")
                .follows("b", "B")
                .follows("c", "C")
                .summator("inner", "b", "c")
                .summator("sum", "a", "-inner")
                .measured("Y", "sum")
                .graph();
        Table table = tableOf(row -> 50 + 3 * wave(0, row) - 2 * wave(1, row) - wave(2, row));
        Forecaster forecaster = Forecaster.from(Cistern.calibrate(graph, table).model(), table, ROWS - 10);

        Contributions shares = forecaster.contributions((Parameter) graph.get("Y"), table);

        double[] forecast = forecaster.forecast().track("Y").orElseThrow().value();
        assertThat(IntStream.range(0, ROWS).mapToDouble(shares::totalAt).toArray())
                .containsExactly(forecast, within(1e-4));
        assertThat(shares.influences())
                .extracting(Contributions.Influence::name)
                .containsExactly("A", "B", "C");
        double[] ofB = shares.influences().get(1).values();
        assertThat(ofB[75] - ofB[72]).isCloseTo(-2 * (wave(1, 75) - wave(1, 72)), within(0.1));
    }

    @Test
    void aSumOfIntegralsIsSharedOutByRates() {
        Graph graph = new Sketch()
                .driver("A")
                .driver("B")
                .buildsUp("a", "A")
                .buildsUp("b", "B")
                .summator("sum", "a", "-b")
                .measured("Y", "sum")
                .graph();
        Table table = tableOf(row -> -Math.cos(0.2 * row) / 0.2 + 3 * Math.cos(0.33 * row) / 0.33);

        Contributions shares = Forecaster.of(Cistern.calibrate(graph, table).model(), table)
                .contributions((Parameter) graph.get("Y"), table);

        double[] ofB = shares.influences().get(1).values();
        assertThat(shares.ofRate()).isTrue();
        assertThat(ofB[14] - ofB[5]).isCloseTo(-3 * (wave(1, 14) - wave(1, 5)), within(0.3));
    }

    @Test
    void aParameterWithNoSummatorIsRefusedByName() {
        Parameter evaporation = Cistern.parameter("Evaporation");

        assertThat(Contributions.existFor(Cistern.GRAPH, evaporation)).isFalse();
        assertThatThrownBy(() -> Forecaster.of(Cistern.MODEL, Cistern.TABLE).contributions(evaporation, Cistern.TABLE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Evaporation is not fed by a summator");
    }

    private static double wave(int index, int row) {
        return Math.sin((0.2 + 0.13 * index) * row);
    }

    private static Table tableOf(IntToDoubleFunction output) {
        return new Table(
                Cistern.days(ROWS),
                List.of(
                        Cistern.column("A", ROWS, row -> wave(0, row)),
                        Cistern.column("B", ROWS, row -> wave(1, row)),
                        Cistern.column("C", ROWS, row -> wave(2, row)),
                        Cistern.column(
                                "Y", ROWS, row -> output.applyAsDouble(row) + 0.01 * Math.sin(13.0 * row * row))));
    }
}
