package org.nmpcgraph.files.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.equations.Prospect;
import org.nmpcgraph.files.equations.run.Export;
import org.nmpcgraph.files.export.Exported;
import org.nmpcgraph.files.export.ModelForm;
import org.nmpcgraph.forecast.Cistern;
import org.nmpcgraph.forecast.scenario.DriverPlan;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioRunner;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;

/** That a spreadsheet computes what the rehearsal does is checked by {@code .ci/exports/run}. */
class ForecastWorkbookTest {
    private static final ScenarioRunner OUTSET = Horizon.AUTOMATIC.outset(Cistern.MODEL, Cistern.TABLE);

    @Test
    void theDriversAreNumbersAndTheForecastIsFormulasBesideItsSavedValues() throws Exception {
        Export export = ModelForm.WORKBOOK.of(OUTSET, Scenario.AS_IN_DATA);
        Map<String, String> cells = Exported.cellsOf(export);

        assertThat(export.deviation().share()).isLessThan(0.01);
        assertThat(Stream.of("A", "B", "C", "D", "E", "I", "J", "K").map(column -> cells.get("Forecast!" + column + 1)))
                .containsExactly(
                        "'time",
                        "'Rain",
                        "'Sun",
                        "'Evaporation",
                        "'Level",
                        "'Level_low",
                        "'Level_high",
                        "'Level_saved");
        assertThat(cells).containsKey("Forecast!E41").doesNotContainKey("Forecast!E42");
        assertThat(Double.parseDouble(cells.get("Forecast!B2"))).isEqualTo(Cistern.rain(Cistern.ORIGIN + 1));
        assertThat(cells.get("Forecast!E2")).startsWith("=Rows!");
        assertThat(Double.parseDouble(cells.get("Forecast!K2")))
                .isEqualTo(OUTSET.forecast(Scenario.AS_IN_DATA)
                        .track("Level")
                        .orElseThrow()
                        .value()[Cistern.ORIGIN + 1]);
        assertThat(cells)
                .containsValues(
                        "'The higher Rain, the faster Level grows.",
                        "'" + export.remarks().get(0));
    }

    @Test
    void itFollowsAnOutflowThatIsSteepestWhenTheTankRunsDry() {
        Graph graph = new Sketch()
                .driver("Supply")
                .buildsUp("filling", "Supply")
                .by("a * x")
                .buildsUp("draining", "Level")
                .by("-k * sqrt(x)")
                .falling()
                .summator("net", "filling", "draining")
                .measured("Level", "net")
                .as(level -> level.withRange(new Range(0, 100)))
                .graph();
        IntToDoubleFunction supply = row -> 1 + 0.6 * Math.sin(row / 4.0);
        double[] levels = Column.blank(70);
        double level = 2;
        for (int step = 0; step < 50 * 20; step++) {
            levels[step / 20] = step % 20 == 0 ? level + 0.02 * Math.sin(step * step) : levels[step / 20];
            level += (supply.applyAsDouble(step / 20) - 0.8 * Math.sqrt(level)) / 20;
        }
        Table table = new Table(
                Cistern.days(70), List.of(Cistern.column("Supply", 70, supply), new Column("Level", "", levels)));

        Export export = ModelForm.WORKBOOK.of(
                Cistern.calibrate(graph, table).model(), table, Horizon.AUTOMATIC, Scenario.AS_IN_DATA);

        assertThat(export.deviation().share()).isLessThan(0.01);
    }

    @Test
    void tooManyRowsAreRefusedWithAWayOut() {
        Scenario held = Scenario.AS_IN_DATA
                .with("Rain", plan -> plan.withFuture(DriverPlan.Future.HOLD))
                .with("Sun", plan -> plan.withFuture(DriverPlan.Future.HOLD));
        Prospect prospect = Prospect.of(Horizon.AUTOMATIC.adding(50_000).outset(Cistern.MODEL, Cistern.TABLE), held);

        assertThatThrownBy(() -> ForecastWorkbook.of(prospect, () -> fail("It is refused before the forecast is made")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("million cells", "Python");
    }
}
