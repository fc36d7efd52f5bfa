package org.nmpcgraph.ui.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javafx.event.ActionEvent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.forecast.Cistern;
import org.nmpcgraph.forecast.scenario.DriverPlan;
import org.nmpcgraph.forecast.scenario.GivenValues;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.picture.chart.ChartImage;
import org.nmpcgraph.ui.FxTest;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.ChartView;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Pond;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.prediction.PredictionPanel;
import org.testfx.util.WaitForAsyncUtils;

class WhatIfTest extends FxTest {
    private static final String RAIN_SLIDER = "#what-if .driver .slider";

    private final Workspace workspace = new Workspace();
    private PredictionPanel panel;
    private double usual;

    @BeforeEach
    void showAForecast() {
        workspace.open(Document.of(Cistern.GRAPH)
                .withData(Pond.dataOf(Cistern.TABLE))
                .withModel(Optional.of(new LastModel(Cistern.CALIBRATED, Optional.empty()))));
        show(
                () -> panel = new PredictionPanel(
                        workspace, desktop, new Action("Calibrate", () -> {}), new Action("Load", () -> {})),
                1260,
                400);
        usual = lastLevel(awaitProspect(prospect -> true));
        answer("What if…");
    }

    @Test
    void theForecastFollowsASliderBeforeItIsReleased() {
        drag(RAIN_SLIDER + " .thumb").moveBy(-60, 0);

        ScenarioForecast dragged = awaitProspect(prospect -> lastLevel(prospect) < 0.8 * usual);
        assertThat(dragged.others())
                .singleElement()
                .satisfies(other -> assertThat(other.scenario().name()).isEqualTo("As in the data"));
        awaitText("Not kept yet");
        drop();
        assertThat(workspace.document().scenarios()).isEmpty();
    }

    @Test
    void aKeptScenarioIsOverlaidAndADragOfItIsOneUndoStep() {
        keepRainAt(-50, "Dry_year");
        drag(RAIN_SLIDER + " .thumb").moveBy(30, 0).moveBy(60, 0).drop();
        await(() -> savedRain().scale() > 1);

        interact(workspace::undo);
        assertThat(savedRain().scale()).isEqualTo(0.5);
        awaitText("−50%");

        fire("#scenario", "As in the data");
        awaitProspect(prospect -> prospect.scenario().changesNothing());
        assertThat(legend()).contains("forecast", "Dry_year");
    }

    @Test
    void aScenarioIsRenamedAndDeleted() {
        keepRainAt(20, "Wet");
        fire("#scenario", "Rename…");
        type("#scenario-name", "As in the data");
        awaitText("Another scenario has this name");
        type("#scenario-name", "Wetter");
        answer("Rename");
        awaitProspect(prospect ->
                prospect.name().equals("Wetter") && prospect.others().size() == 1);

        fire("#scenario", "Delete");
        assertThat(lastLevel(awaitProspect(prospect -> prospect.others().isEmpty())))
                .isEqualTo(usual);
    }

    @Test
    void aDriverRepeatsItsSeasonAndItsSliderCanShift() {
        fire("#what-if .source", "Repeat the last season");
        fire("#what-if .source", "Slider shifts, by an amount");
        interact(() -> lookup(RAIN_SLIDER).queryAs(Slider.class).setValue(20));

        ScenarioForecast shown =
                awaitProspect(prospect -> prospect.scenario().planOf("Rain").shift() == 1);
        assertThat(shown.outset()
                        .tableUnder(shown.scenario())
                        .column("Rain")
                        .orElseThrow()
                        .values()[Cistern.ORIGIN + 1])
                .isEqualTo(Cistern.rain(Cistern.ORIGIN - 6) + 1);
        awaitText("+1 mm");
    }

    @Test
    void typedValuesAreCheckedAndKept() {
        fire("#what-if .source", "Edit the values…");
        type("#driver-values", "7\nmuch");
        answer("Apply");
        awaitText("Line 2: ");

        type("#driver-values", "7\n8");
        answer("Apply");

        awaitProspect(prospect -> prospect.name().equals("Edited"));
        assertThat(savedRain().values().byTime()).isEqualTo(Map.of("2020-04-30", 7.0, "2020-05-01", 8.0));
    }

    @Test
    void aMovingSliderRunsNoOtherScenarioAgain() {
        ScenarioForecast before = awaitProspect(prospect -> true);

        for (int percent : new int[] {10, 20}) {
            interact(() -> lookup(RAIN_SLIDER).queryAs(Slider.class).setValue(percent));
            ScenarioForecast moved =
                    awaitProspect(prospect -> prospect.scenario().planOf("Rain").scale() == (100 + percent) / 100.0);

            assertThat(moved.others().get(0).forecast()).isSameAs(before.forecast());
            assertThat(lastLevel(moved))
                    .isEqualTo(lastLevel(ScenarioForecast.of(moved.outset(), moved.scenario(), List.of())));
        }
    }

    @Test
    void valuesTooManyToEditAreRefused() {
        type("#horizon", Integer.toString(ValuesEditor.MOST_ROWS + 1));
        interact(() -> lookup("#horizon").query().fireEvent(new ActionEvent()));
        awaitProspect(prospect -> prospect.forecast().rowsAhead() > ValuesEditor.MOST_ROWS);

        fire("#what-if .source", "Edit the values…");

        awaitText("more than 5,000 values");
    }

    @Test
    void aFileBecomesAScenarioAndTheForecastReachesItsEnd() throws IOException {
        files.willPick(Files.writeString(folder.resolve("drought.csv"), "date;rain\n2020-04-30;0\n2020-07-31;0\n"));
        answer("Load…");

        ScenarioForecast loaded = awaitProspect(prospect -> prospect.name().equals("drought"));
        assertThat(loaded.forecast().time().label(loaded.forecast().time().size() - 1))
                .isEqualTo("2020-07-31");
        assertThat(lastLevel(loaded)).isLessThan(0.3 * usual);
    }

    @Test
    void aFileThatIsStillBeingReadDoesNotReachTheNextDocument() throws IOException {
        files.willPick(Files.writeString(folder.resolve("drought.csv"), "date;rain\n2020-04-30;0\n2020-07-31;0\n"));
        Scenarios scenarios = new Scenarios(workspace);
        ScenarioActions actions = new ScenarioActions(
                scenarios, desktop, panel.prospectProperty().map(shown -> shown.map(ScenarioForecast::outset)));

        List<Boolean> busy = onFx(() -> {
            actions.load().run();
            boolean reading = scenarios.worker().busyProperty().getValue();
            workspace.open(Document.BLANK);
            return List.of(reading, scenarios.worker().busyProperty().getValue());
        });

        assertThat(busy).containsExactly(true, false);
    }

    @Test
    void editingKeepsTheGivenValuesThatLieBeyondTheForecast() {
        GivenValues given = new GivenValues(Map.of("2020-04-30", 1.0, "2021-01-01", 1.0));
        Scenario wet = Scenario.AS_IN_DATA.with("Rain", plan -> plan.withValues(given));

        String lines = ValuesEditor.linesFor(
                Cistern.parameter("Rain"), awaitProspect(prospect -> true).outset(), wet);

        assertThat(lines)
                .hasLineCount(41)
                .startsWith("2020-04-30\t1\n2020-05-01\t1\n")
                .endsWith("2020-06-08\t1\n2021-01-01\t1");
    }

    @Test
    void aFileWithNoDriverIsRefused() throws IOException {
        files.willPick(Files.writeString(folder.resolve("wind.csv"), "date,wind\n2020-07-30,1\n2020-07-31,2\n"));
        answer("Load…");

        awaitText("no future values for any driver");
        assertThat(workspace.document().scenarios()).isEmpty();
    }

    @Test
    void contributionsAreChosenLikeAParameter() {
        interact(() ->
                lookup("#shown-parameter").queryComboBox().getSelectionModel().selectLast());

        await(() -> chart().getAccessibleText().equals("What moves Level"));
        assertThat(chart().chart().chart().getXYPlot().getSeriesCount()).isEqualTo(2);
        moveTo(chart());
        awaitText("Evaporation: ");
    }

    @Test
    void aFilterThatExcludesTheShownParameterDoesNotLoseIt() {
        ComboBox<Object> shown = lookup("#shown-parameter").queryComboBox();
        Object before = onFx(shown::getValue);

        clickOn(shown).write("zzz");
        clickOn(chart());

        await(() -> !shown.isShowing() && before.equals(shown.getValue()));
    }

    private void keepRainAt(int percent, String name) {
        interact(() -> lookup(RAIN_SLIDER).queryAs(Slider.class).setValue(percent));
        answer("Keep as…");
        type("#scenario-name", name);
        answer("Keep");
        awaitProspect(prospect -> prospect.name().equals(name));
    }

    private void type(String field, String text) {
        await(() -> lookup(field).tryQuery().isPresent());
        interact(() -> lookup(field).queryTextInputControl().setText(text));
    }

    private void fire(String menu, String text) {
        later(onFx(() -> lookup(menu).queryAs(MenuButton.class).getItems().stream()
                .filter(item -> text.equals(item.getText()))
                .findFirst()
                .orElseThrow())::fire);
        WaitForAsyncUtils.waitForFxEvents();
    }

    private List<String> legend() {
        ByteArrayOutputStream svg = new ByteArrayOutputStream();
        return onFx(() -> {
            new ChartImage(List.of(chart().chart().chart())).writeSvg(svg);
            return Pattern.compile(">([^<]+)</text")
                    .matcher(svg.toString(UTF_8))
                    .results()
                    .map(match -> match.group(1))
                    .toList();
        });
    }

    private ChartView chart() {
        return lookup("#forecast-chart").queryAs(ChartView.class);
    }

    private DriverPlan savedRain() {
        return workspace.document().scenarios().get(0).planOf("Rain");
    }

    private static double lastLevel(ScenarioForecast prospect) {
        return prospect.forecast().track("Level").orElseThrow().value()[Cistern.ROWS - 1];
    }

    private ScenarioForecast awaitProspect(Predicate<ScenarioForecast> expected) {
        await(() -> panel.prospectProperty().getValue().filter(expected).isPresent());
        return onFx(() -> panel.prospectProperty().getValue().orElseThrow());
    }
}
