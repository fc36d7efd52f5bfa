package org.nmpcgraph.ui.suggestions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.calibration.control.CalibrationListener.Decision;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Meaning;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.edit.Arrow;
import org.nmpcgraph.improvement.Change;
import org.nmpcgraph.ui.FxTest;
import org.nmpcgraph.ui.ScriptedSearch;
import org.nmpcgraph.ui.ScriptedSearch.Run;
import org.nmpcgraph.ui.WindowTest;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Freshness;
import org.nmpcgraph.ui.document.Pond;

/** The pond's level follows the rain, and its outflow the level. The user has both arrows the wrong way round. */
class SuggestionsTest extends WindowTest {

    private static final Graph HALF_RIGHT = new Arrow("spill", 0).flippedIn(Pond.GRAPH);
    private static final Graph GUESS = new Arrow("soak", 0).flippedIn(HALF_RIGHT);
    private static final Graph WITH_STAGE = Pond.GRAPH
            .with(Parameter.of("Weir", "Weir").withMeasured(false).withInput("spill"))
            .with(((Parameter) Pond.GRAPH.get("Outflow")).withInput("Weir"));
    private static final Change FIRST =
            ScriptedSearch.change(Change.Kind.FLIP, "Rain raises Level.", List.of("soak"), HALF_RIGHT);
    private static final Change SECOND = ScriptedSearch.change(
            Change.Kind.GRADUAL, "Level raises Outflow.", List.of("spill", "Weir"), null, WITH_STAGE);

    private Run calibrateTheGuess() {
        search.awaitOrders();
        interact(() -> workspace.open(Pond.uncalibrated().withGraph(GUESS)));
        answer("Calibrate");
        return run(0);
    }

    private Run offerBoth() {
        Run run = calibrateTheGuess();
        run.find(FIRST, SECOND);
        choose("Suggestions");
        awaitText("Accept 1 to 2");
        return run;
    }

    private Run run(int index) {
        await(() -> search.runs().size() > index);
        return search.runs().get(index);
    }

    private void awaitModelOf(Graph graph) {
        await(() -> workspace.freshness() == Freshness.CURRENT
                && Meaning.of(workspace.graph()).equals(Meaning.of(graph)));
    }

    @Test
    void aPoorVerdictLeadsToFindingsThatAreListedAsTheyComeAndSurviveAStop() {
        Run run = calibrateTheGuess();
        answer("See suggestions");
        awaitText("Looking for a better graph");
        run.find(FIRST);
        awaitText("falls from 100% to 50%");
        run.find(FIRST, SECOND);
        awaitText("It builds on a suggestion above");

        answer("Stop");

        awaitText(ScriptedSearch.NOTE);
        assertThat(run.decision()).isEqualTo(Decision.STOP_AND_KEEP);
        assertThat(onFx(() -> textOnScreen())).contains(FIRST.sentence(), SECOND.sentence(), "Suggestions (2)");
        assertThat(onFx(workspace::graph)).isEqualTo(GUESS);
        choose("Verdict");
        awaitText("such as a delay");
    }

    @Test
    void thePresentForecastIsDrawnWhenTheTabIsFirstOpened() {
        calibrateTheGuess();
        awaitForecast();

        choose("Suggestions");

        await(() ->
                lookup("#suggestion-chart").tryQuery().filter(FxTest::isShown).isPresent());
        assertThat(onFx(() -> lookup("#suggestion-chart").query().getAccessibleText()))
                .startsWith("Forecast of");
    }

    @Test
    void acceptingTheFirstLeavesTheSecondOnOffer() {
        offerBoth();

        answer("Accept");

        awaitModelOf(HALF_RIGHT);
        awaitText("In your graph");
        answer("Accept");
        awaitModelOf(WITH_STAGE);
        assertThat(run(1).request().graph())
                .as("the search that gave way goes on")
                .isEqualTo(onFx(workspace::graph));
    }

    @Test
    void aLaterSuggestionIsAcceptedWithoutThoseAboveIt() {
        Graph alone = new Arrow("spill", 0).flippedIn(GUESS);
        calibrateTheGuess()
                .find(
                        FIRST,
                        ScriptedSearch.change(
                                Change.Kind.GRADUAL, "Level raises Outflow.", List.of("spill"), alone, Pond.GRAPH));
        choose("Suggestions");
        awaitText("Level raises Outflow.");
        interact(() -> lookup("#accept-2").queryButton().fire());
        awaitModelOf(alone);
        assertThat(Meaning.of(run(1).request().graph())).isEqualTo(Meaning.of(alone));
    }

    @Test
    void aRefusalIsKeptWithTheGraphAndTheSearchGoesOnWithoutItUntilItIsTakenBack() {
        Run first = offerBoth();
        interact(() -> lookup("#refuse-2").queryButton().fire());
        assertThat(run(1).request().graph().steering().refusals()).containsExactly(SECOND.refusal());
        assertThat(first.decision()).isEqualTo(Decision.CANCEL);
        awaitText("Refused: Level raises Outflow.");
        assertThat(onFx(() -> textOnScreen())).contains(FIRST.sentence(), "Suggestions (1…)");
        assertThat(onFx(workspace::freshness)).isEqualTo(Freshness.CURRENT);
        answer("Take back");
        assertThat(run(2).request().graph()).isEqualTo(GUESS);
    }

    @Test
    void acceptingKeepsLaterMovesAndNotesAndIsOneUndoStep() {
        Run run = offerBoth();
        Component rain = GUESS.get("Rain").withPosition(new Position(-50, 70)).withNote("From the gauge");
        Map<String, Position> inSimpleView = Map.of("Level", new Position(90, 20));
        interact(() -> workspace.edit("Move", graph -> graph.with(rain).withSimplePositions(inSimpleView)));
        assertThat(run.decision()).isEqualTo(Decision.CONTINUE);
        run.finish();
        awaitText(ScriptedSearch.NOTE);
        Document before = onFx(workspace::document);

        answer("Accept all");

        awaitModelOf(WITH_STAGE);
        awaitText("Your graph has all that was found");
        assertThat(onFx(workspace::graph).components()).contains(rain).allMatch(part -> part.position() != null);
        assertThat(onFx(workspace::graph).simplePositions()).isEqualTo(inSimpleView);
        interact(workspace::undo);
        await(() -> workspace.document().equals(before));
        awaitText("Accept 1 to 2");
        assertThat(search.runs()).hasSize(1);
    }

    @Test
    void pointingShowsAGhostAndBothForecastsAndTheModelIsKeptForAccepting() {
        offerBoth();
        moveTo("#suggestion-2");

        await(() -> workspace.previewProperty().get().map(Meaning::of).equals(Optional.of(Meaning.of(WITH_STAGE))));
        await(() -> lookup("#suggestion-chart").tryQuery().isPresent()
                && plotOf("#suggestion-chart").getDatasetCount() == 5);
        XYPlot plot = onFx(() -> plotOf("#suggestion-chart"));
        assertThat(plot.getDataset(4).getYValue(0, 1))
                .isNotEqualTo(plot.getDataset(3).getYValue(0, 1));
        assertThat(onFx(workspace::graph)).isEqualTo(GUESS);

        moveTo("#calibrate");
        await(() -> workspace.previewProperty().get().isEmpty()
                && plotOf("#suggestion-chart").getDatasetCount() == 4);
        Freshness atOnce = onFx(() -> {
            lookup("#accept-2").queryButton().fire();
            return workspace.freshness();
        });
        assertThat(atOnce).isEqualTo(Freshness.CURRENT);
        awaitModelOf(WITH_STAGE);
    }

    @Test
    void theSearchGivesWayToACalibrationToAnEditAndToClosing() {
        Run first = calibrateTheGuess();
        answer("Calibrate");
        Run second = run(1);
        assertThat(first.decision()).isNotEqualTo(Decision.CONTINUE);

        second.find(FIRST);
        choose("Suggestions");
        awaitText(FIRST.sentence());
        interact(() -> workspace.edit("Flip", graph -> Pond.GRAPH));
        assertThat(second.decision()).isNotEqualTo(Decision.CONTINUE);
        awaitText("Could this graph forecast better?");

        answer("Look for a better graph");
        Run third = run(2);
        interact(stage::hide);
        assertThat(third.decision()).isEqualTo(Decision.CANCEL);
    }

    @Test
    void aSupportedGraphGetsNoBannerAndAFailedSearchSaysWhy() {
        search.behaveLike((request, listener) -> {
            throw new InputException("There are too few rows.");
        });
        interact(() -> workspace.open(Pond.calibrated()));
        awaitForecast();
        assertThat(onFx(() -> textOnScreen())).doesNotContain("See suggestions");

        choose("Suggestions");

        awaitText("There are too few rows.");
    }
}
