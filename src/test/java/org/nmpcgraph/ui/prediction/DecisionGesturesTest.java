package org.nmpcgraph.ui.prediction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.event.ActionEvent;
import javafx.geometry.Point2D;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.forecast.Cistern;
import org.nmpcgraph.forecast.odds.Side;
import org.nmpcgraph.forecast.question.Questions;
import org.nmpcgraph.forecast.question.Threshold;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.ui.FxTest;
import org.nmpcgraph.ui.WindowTest;
import org.nmpcgraph.ui.common.ChartView;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Panel;
import org.nmpcgraph.ui.document.Pond;

class DecisionGesturesTest extends WindowTest {

    private static final String CHART = "#forecast-chart";

    @BeforeEach
    void showAForecast() {
        interact(() -> {
            workspace.open(Document.of(Cistern.GRAPH)
                    .withData(Pond.dataOf(Cistern.TABLE.slice(0, Cistern.ORIGIN + 1)))
                    .withModel(Optional.of(new LastModel(Cistern.CALIBRATED, Optional.empty()))));
        });
        awaitText("Level is forecast at");
    }

    @Test
    void aThresholdIsDraggedOntoTheChartMovedAndUndone() {
        clickOn("#enlarge");
        answer("Risk");
        Point2D middle = point(CHART).query();

        drag(middle.add(0, 200)).moveBy(0, 20).drop();
        awaitText("The chance that Level goes below");
        Threshold placed = onFx(this::thresholds).get(0);
        answer("What if…");
        drag(middle.add(0, 220)).moveBy(0, -60).drop();

        await(() -> thresholds().get(0).value() > placed.value());
        assertThat(onFx(this::thresholds)).hasSize(1);
        interact(workspace::undo);
        assertThat(onFx(this::thresholds)).containsExactly(placed);
        interact(workspace::undo);
        awaitText("Level is forecast at");
    }

    @Test
    void aThresholdIsTypedAndRemovedAndABadOneIsExplained() {
        answer("Risk");

        enter("#above", "1,5 m");
        awaitText("“1,5 m” is not a number");
        enter("#above", "150");
        awaitText("goes above 150 cm by 2020-05-11 is under 1%");
        assertThat(onFx(this::thresholds)).containsExactly(new Threshold("Level", Side.ABOVE, 150));
        enter("#above", "");
        assertThat(onFx(this::thresholds)).isEmpty();
    }

    @Test
    void aGoalBecomesAScenarioThatReachesItInOneUndoStep() {
        answer("Goal");
        interact(() -> lookup("#goal-time").queryTextInputControl().setText("2020-01-05"));
        enter("#goal-value", "45");
        awaitText("must lie after the origin");
        interact(() -> lookup("#goal-time").queryTextInputControl().setText("2020-05-31"));

        answer("Find the change");

        awaitText("Level reaches 45 cm (90% band");
        awaitText("at 2020-05-31 with Rain");
        double[] level = awaitForecast().track("Level").orElseThrow().value();
        assertThat(level[level.length - 1]).isCloseTo(45, within(0.05));
        assertThat(onFx(workspace::document).scenarios())
                .extracting(Scenario::name)
                .containsExactly("Goal for Level");
        interact(workspace::undo);
        assertThat(onFx(workspace::document).questions()).isEqualTo(Questions.NONE);
        assertThat(onFx(workspace::document).scenarios()).isEmpty();
    }

    @Test
    void aSliderEndsOnTheExactForecastAndItsWarningsAreOneLineThatOpens() {
        answer("What if…");
        double width = onFx(() ->
                lookup("#what-if .driver .slider").query().getLayoutBounds().getWidth());
        drag("#what-if .driver .slider .thumb").moveBy(0.43 * width, 0).drop();

        await(() -> lookup("#prediction")
                .queryAs(PredictionPanel.class)
                .prospectProperty()
                .getValue()
                .filter(shown -> !shown.forecast().warnings().isEmpty())
                .filter(shown -> Arrays.equals(
                        shown.forecast().tracks().get(0).high(),
                        shown.outset()
                                .forecast(shown.scenario())
                                .tracks()
                                .get(0)
                                .high()))
                .isPresent());
        assertThat(onFx(FxTest::textOnScreen)).noneMatch(text -> text.contains("goes beyond"));
        clickOn("#forecast-warnings");
        awaitText("goes beyond what the model learned from");
    }

    @Test
    void oneClickGivesTheChartTheWindowAndAnotherGivesItBack() {
        double before = onFx(this::chartHeight);

        clickOn("#enlarge");
        await(() -> chartHeight() > 1.5 * before);
        clickOn("#enlarge");

        await(() -> Math.abs(chartHeight() - before) < 3);
    }

    @Test
    void quartersAreShownAndReadAsSuch() {
        long[] quarters = IntStream.range(0, Pond.ROWS)
                .mapToLong(row -> LocalDate.of(2000, 1, 1).plusMonths(3L * row).toEpochDay() * 86_400_000)
                .toArray();
        Table table = new Table(TimeAxis.ofCalendar("quarter", quarters, false), Pond.HISTORY.columns());
        interact(() -> workspace.open(Document.of(Pond.GRAPH).withData(Pond.dataOf(table))));

        clickOn("#calibrate");
        awaitText("2014 Q4");
        enter("#origin", "2010 Q2");

        await(() -> forecastShown().filter(forecast -> forecast.origin() == 41).isPresent());
    }

    @Test
    void aCalibrationThatEndsBehindAnotherTabIsAnnouncedAndMovesNothing() {
        interact(() -> workspace.open(Pond.uncalibrated()));

        interact(() -> {
            lookup("#calibrate").queryButton().fire();
            workspace.panelProperty().set(Panel.LOOPS);
        });

        awaitText("Click here for the forecast");
        assertThat(onFx(() -> workspace.panelProperty().get())).isEqualTo(Panel.LOOPS);
    }

    private double chartHeight() {
        return lookup(CHART).queryAs(ChartView.class).getHeight();
    }

    private List<Threshold> thresholds() {
        return workspace.document().questions().thresholds();
    }

    private void enter(String field, String text) {
        interact(() -> {
            lookup(field).queryTextInputControl().setText(text);
            lookup(field).query().fireEvent(new ActionEvent());
        });
    }
}
