package org.nmpcgraph.ui.prediction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javafx.event.ActionEvent;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import org.jfree.data.Range;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.graph.edit.Removal;
import org.nmpcgraph.picture.chart.ChartStyle;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.ui.FxTest;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.ChartView;
import org.nmpcgraph.ui.common.Theme;
import org.nmpcgraph.ui.document.Pond;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.export.ChartExports;
import org.nmpcgraph.ui.filing.Exporter;

class PredictionPanelTest extends FxTest {
    private final Workspace workspace = new Workspace();
    private PredictionPanel panel;

    @BeforeEach
    void showAForecast() {
        workspace.open(Pond.calibrated());
        show(
                () -> {
                    panel = new PredictionPanel(
                            workspace, desktop, new Action("Calibrate", () -> {}), new Action("Load", () -> {}));
                    return panel;
                },
                1200,
                400);
        awaitForecast(forecast -> true);
    }

    @Test
    void dataWithNoFutureRowsStillGetAForecastAndTheHorizonCanBeChanged() {
        awaitForecast(forecast -> forecast.origin() == Pond.ROWS - 1 && forecast.rowsAhead() == 6);
        answer("What if…");
        answer("Why?");
        awaitText("The future of Rain is unknown");
        assertThat(onFx(FxTest::textOnScreen)).contains("unknown");

        enter("#horizon", "25");

        awaitForecast(forecast -> forecast.rowsAhead() == 25);
    }

    @Test
    void anEarlierOriginIsTypedOrSlidTo() {
        enter("#origin", "40");
        awaitForecast(forecast -> forecast.origin() == 40 && forecast.rowsAhead() == 19);
        enter("#horizon", "5");
        awaitForecast(forecast -> forecast.origin() == 40 && forecast.rowsAhead() == 5);
        enter("#horizon", "");
        awaitForecast(forecast -> forecast.rowsAhead() == 19);

        interact(() -> List.of(30, 20, 10).forEach(lookup("#origin-slider").queryAs(Slider.class)::setValue));
        awaitForecast(forecast -> forecast.origin() == 10);
        assertThat(lookup("#origin").queryTextInputControl().getText()).isEqualTo("10");
    }

    @Test
    void anUnreadableOriginIsExplainedAndChangesNothing() {
        enter("#origin", "soon");

        await(() -> textOnScreen().stream().anyMatch(text -> text.contains("soon") && text.length() > 20));
        awaitForecast(forecast -> forecast.origin() == Pond.ROWS - 1);
    }

    @Test
    void pointingReadsValuesAndTheZoomSurvivesAChangeOfThemeOrParameter() {
        ChartView view = lookup("#forecast-chart").queryAs(ChartView.class);
        moveTo(view);
        awaitText("Measured: ");

        // The headless robot turns the wheel the other way round.
        scroll(3, VerticalDirection.DOWN);
        Range zoomed = onFx(view::stretch);
        assertThat(zoomed.getLength()).isLessThan(view.chart().extent().getLength());

        interact(() -> workspace.themeProperty().set(Theme.DARK));
        interact(() -> workspace.select(Set.of("Outflow")));
        assertThat(view.chart().chart().getBackgroundPaint()).isEqualTo(ChartStyle.DARK.background());
        assertThat(view.getAccessibleText()).isEqualTo("Forecast of Outflow");
        assertThat(view.stretch().getLength()).isCloseTo(zoomed.getLength(), within(1e-9));

        doubleClickOn(view);
        assertThat(onFx(view::stretch)).isEqualTo(view.chart().extent());
    }

    @Test
    void anOutdatedForecastStaysInViewMarkedAndLeavesTheSparklines() {
        assertThat(workspace.fitProperty().get()).containsOnlyKeys("Level", "Outflow");

        interact(() -> workspace.edit("Delete", graph -> Removal.components(graph, Set.of("Outflow"))));

        awaitText("out of date");
        assertThat(onFx(() -> panel.chartProperty().getValue())).isPresent();
        assertThat(workspace.fitProperty().get()).isEmpty();
    }

    @Test
    void dataWithoutTheDriverAreExplained() {
        Table driverless = new Table(Pond.HISTORY.time(), Pond.HISTORY.columns().subList(1, 3));

        interact(() -> workspace.change("Load", document -> document.withData(Pond.dataOf(driverless))));

        awaitText("The driver “Rain” has no values");
    }

    @Test
    void aDocumentThatCannotBeForecastShowsNothingOfTheOneBefore() {
        enter("#origin", "40");
        awaitForecast(forecast -> forecast.origin() == 40);
        Table driverless = new Table(Pond.HISTORY.time(), Pond.HISTORY.columns().subList(1, 3)).slice(0, 20);

        interact(() -> workspace.open(Pond.calibrated().withData(Pond.dataOf(driverless))));
        awaitText("No forecast can be made");

        assertThat(onFx(FxTest::textOnScreen)).doesNotContain("Rain", "Level", "40");
        assertThat(lookup("#origin-slider").queryAs(Slider.class).getMax()).isEqualTo(19);
    }

    @Test
    void anotherDocumentWithTheSameTimesStartsFromItsOwnOrigin() {
        enter("#origin", "40");
        awaitForecast(forecast -> forecast.origin() == 40);

        interact(() -> workspace.open(Pond.calibrated()));

        awaitForecast(forecast -> forecast.origin() == Pond.ROWS - 1);
        awaitText("Level");
    }

    @Test
    void aChartThatIsBeingReplacedSaysSo() {
        Node sign = lookup("#waiting-sign").query();

        boolean meanwhile = onFx(() -> {
            lookup("#origin-slider").queryAs(Slider.class).setValue(30);
            return sign.isVisible();
        });

        assertThat(meanwhile).isTrue();
        await(() -> !sign.isVisible());
    }

    @Test
    void theChartIsExported() {
        Path file = folder.resolve("level.svg");
        files.willPick(file);

        interact(new ChartExports(new Exporter(workspace, desktop), panel.chartProperty()).asSvg()::run);

        await(() -> workspace.messageProperty().get().equals("Exported level.svg"));
        assertThat(file).content().contains(">Level<", ">origin 59<");
    }

    private void enter(String field, String text) {
        interact(() -> {
            TextInputControl control = lookup(field).queryTextInputControl();
            control.setText(text);
            control.fireEvent(new ActionEvent());
        });
    }

    private void awaitForecast(Predicate<Forecast> expected) {
        await(() -> panel.prospectProperty()
                .getValue()
                .map(ScenarioForecast::forecast)
                .filter(expected)
                .isPresent());
    }
}
