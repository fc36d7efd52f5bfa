package org.nmpcgraph.ui.hypotheses;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.evidence.ArrowFinding;
import org.nmpcgraph.evidence.Assessment;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.evidence.Finding;
import org.nmpcgraph.evidence.Hypothesis;
import org.nmpcgraph.evidence.LinkFinding;
import org.nmpcgraph.evidence.Verdict;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.forecast.Cistern;
import org.nmpcgraph.forecast.scenario.Horizon;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.forecast.scenario.ScenarioForecast;
import org.nmpcgraph.forecast.scenario.ScenarioRunner;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.graph.edit.Arrow;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.ui.FxTest;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.ChartView;
import org.nmpcgraph.ui.document.Pond;
import org.nmpcgraph.ui.document.Workspace;

class HypothesesPanelTest extends FxTest {
    private static final Graph FLIPPED = new Arrow("spill", 0).flippedIn(Pond.GRAPH);

    private final Workspace workspace = new Workspace();
    private final Analyses analyses =
            new Analyses(workspace, new SimpleObjectProperty<>(CalibrationOptions.defaults()));

    private final ObjectProperty<Optional<ScenarioForecast>> prospect = new SimpleObjectProperty<>(Optional.empty());

    @BeforeEach
    void showThePanel() {
        workspace.open(Pond.uncalibrated());
        show(
                () -> new HypothesesPanel(
                        workspace,
                        desktop.dialogs(),
                        analyses,
                        prospect,
                        new Action("Calibrate", () -> workspace.setModel(Pond.MODEL))),
                900,
                800);
    }

    @Test
    void theVerdictComesWithItsReasons() {
        answer("Calibrate");

        awaitText("The data support this graph");
        awaitText("forecasts of Outflow clearly beat");
        clickOn("Rain → Level");
        awaitText("more Rain raises");
    }

    @Test
    void theTableOfEffectsFollowsTheCanvasAndIsCopiedAsItIsSorted() {
        answer("Calibrate");
        awaitText("Level → Outflow");

        interact(() -> workspace.select(List.of("spill")));
        awaitText("more Level raises Outflow");
        clickOn("Link");
        answer("Copy the table");

        assertThat(onFx(() -> Clipboard.getSystemClipboard().getString()).lines())
                .satisfiesExactly(
                        headings -> assertThat(headings).isEqualTo("Link\tEstimate\t90% range\tUnit\tFinding"),
                        first -> assertThat(first).matches("Level → Outflow\t1\\.[45]\\d*\t.* to .*\tper 1\tSupported"),
                        second -> assertThat(second).startsWith("Rain → Level\t"));
        assertThat(workspace.selection()).containsExactly("spill");
    }

    @Test
    void anOutputsOwnPatternsAreToldAndDrawn() {
        double[] rain = new Random(4).doubles(84).toArray();
        Table weeks = new Table(
                Cistern.days(84),
                List.of(
                        new Column("Rain", "", rain),
                        Cistern.column(
                                "Level", 84, day -> rain[day] + (day % 7 == 3 ? 2 : 0) + 0.05 * Math.sin(day * day))));
        Graph graph = new Sketch()
                .driver("Rain")
                .follows("soak", "Rain")
                .measured("Level", "soak")
                .graph();
        ScenarioRunner outset =
                Horizon.AUTOMATIC.outset(Cistern.calibrate(graph, weeks).model(), weeks);
        ScenarioForecast forecast = ScenarioForecast.of(outset, Scenario.AS_IN_DATA, List.of());
        interact(() -> prospect.set(Optional.of(forecast)));

        answer("Patterns");

        awaitText("Level peaks on Saturdays");
        await(() -> lookup("#patterns-chart").tryQuery().isPresent());
        moveTo("#patterns-chart");
        awaitText("Own season: ");
    }

    @Test
    void aLinkInDoubtSaysWhyAndIsNotOfferedForRemoval() {
        interact(() -> workspace.setModel(withFindings(
                new ArrowFinding(Finding.FLAT, ArrowFinding.Basis.TOO_LITTLE_DATA, "It could hide.", Optional.empty()),
                new ArrowFinding(
                        Finding.FLAT, ArrowFinding.Basis.BORDERLINE, "Borderline: a hint.", Optional.empty()))));

        awaitText("It could hide.");
        assertThat(onFx(FxTest::textOnScreen))
                .contains("Too little data", "Borderline", "Borderline. A hint.")
                .doesNotContain("No effect", "Remove");
    }

    @Test
    void aClickFlipsAContradictedLinkAndAnotherRemovesAFlatOne() {
        interact(() ->
                workspace.setModel(withFindings(ArrowFinding.of(Finding.FLAT), ArrowFinding.of(Finding.CONTRADICTED))));

        clickOn(lookup("Contradicted").match(node -> isShown(node)).<Node>query());
        interact(() -> workspace.select(List.of()));
        clickOn(lookup("Contradicted").match(node -> isShown(node)).<Node>query());
        assertThat(workspace.selection()).containsExactly("spill");

        answer("Flip");
        awaitText("This verdict is out of date");
        assertThat(((Coupling) workspace.graph().get("spill")).variant().direction())
                .isEqualTo(Sign.MINUS);
        assertThat(onFx(FxTest::textOnScreen)).doesNotContain("Flip", "Remove");
        interact(workspace::undo);
        interact(() -> workspace.select(List.of()));
        answer("Remove");
        await(() -> workspace.graph().find("soak").isEmpty());
    }

    @Test
    void aBacktestShowsItsTableAndChartUntilTheGraphMeansSomethingElse() {
        answer("Backtest");
        answer("Run backtest");

        awaitText("Linear ARX");
        assertThat(curves("#backtest-chart"))
                .isEqualTo(onFx(analyses::currentBacktest)
                        .orElseThrow()
                        .outputs()
                        .get(0)
                        .contenders()
                        .size());
        interact(() -> lookup(".combo-box").queryComboBox().getSelectionModel().select(1));
        await(() -> textOnScreen().stream().anyMatch(text -> text.contains("Outflow") && text.contains("graph")));

        edit(Pond.GRAPH.with(Pond.GRAPH.get("Rain").withPosition(new Position(5, 5))));
        assertThat(onFx(analyses::currentBacktest)).isPresent();

        edit(FLIPPED);
        awaitText("This backtest is out of date");
        assertThat(onFx(analyses::currentBacktest)).isEmpty();
    }

    @Test
    void cancellingOrOpeningAnotherDocumentLeavesNoResultAndNoThread() {
        answer("Backtest");

        whileBacktesting(() ->
                lookup("Cancel").match(node -> isShown(node)).queryButton().fire());
        whileBacktesting(() -> workspace.open(Pond.uncalibrated()));

        awaitText("How well would this graph have forecast");
        assertThat(onFx(analyses::currentBacktest)).isEmpty();
    }

    @Test
    void aRefusalIsExplained() {
        interact(() -> workspace.change("Load", document -> document.withData(Pond.dataOf(Pond.HISTORY.slice(0, 5)))));

        answer("Backtest");
        answer("Run backtest");

        awaitText("too few measurements");
    }

    @Test
    void variantsAreKeptRankedOverlaidAndRestored() {
        answer("Compare");
        name("Keep this graph…", "Spills over", "Keep");
        assertThat(lookup("Rank them").queryButton().getAccessibleHelp()).contains("two graphs");
        edit(FLIPPED);

        answer("Rank them");
        awaitText("“Spills over” forecasts clearly best.");
        awaitText("clearly worse");
        assertThat(curves("#comparison-chart")).isEqualTo(3);

        answer("Restore");
        await(() -> workspace.graph().equals(Pond.GRAPH));
        assertThat(workspace.document().variants())
                .containsExactly(new Hypothesis("Spills over", Pond.GRAPH), new Hypothesis("Variant 2", FLIPPED));
        assertThat(onFx(FxTest::textOnScreen)).contains("Variant 2").noneMatch(text -> text.contains("out of date"));

        interact(workspace::undo);
        assertThat(workspace.graph()).isEqualTo(FLIPPED);
        assertThat(workspace.document().variants()).hasSize(1);
    }

    @Test
    void aVariantIsRenamedAndDeletedButNeverKeptTwice() {
        answer("Compare");
        name("Keep this graph…", "First", "Keep");
        assertThat(lookup("Keep this graph…").queryButton().getAccessibleHelp()).contains("already kept as “First”");

        name("Rename…", " _Second ", "Rename");
        assertThat(workspace.document().variants()).map(Hypothesis::name).containsExactly("_Second");

        answer("Delete");
        await(() -> workspace.document().variants().isEmpty());
    }

    private void name(String opener, String name, String confirm) {
        answer(opener);
        await(() -> lookup("#variant-name").tryQuery().isPresent());
        interact(() -> lookup("#variant-name").queryTextInputControl().setText(name));
        answer(confirm);
        await(() -> workspace.document().variants().stream()
                .anyMatch(variant -> variant.name().equals(name.strip())));
    }

    /** No result can arrive in between, because both happen in one turn of the JavaFX thread. */
    private void whileBacktesting(Runnable action) {
        interact(() -> {
            analyses.startBacktest().run();
            action.run();
        });
        await(() -> Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .noneMatch(frame -> frame.getClassName().startsWith("org.nmpcgraph.evidence")));
    }

    private void edit(Graph graph) {
        interact(() -> workspace.edit("Edit", before -> graph));
    }

    private int curves(String chart) {
        return onFx(() -> lookup(chart)
                .queryAs(ChartView.class)
                .chart()
                .chart()
                .getXYPlot()
                .getSeriesCount());
    }

    private static LastModel withFindings(ArrowFinding soak, ArrowFinding spill) {
        CalibratedModel model = Pond.MODEL.calibrated();
        Assessment assessment = new Assessment(
                Verdict.WEAK,
                List.of(),
                List.of(new LinkFinding("soak", List.of(soak)), new LinkFinding("spill", List.of(spill))));
        return new LastModel(
                new CalibratedModel(model.model(), model.options(), model.summary(), assessment),
                Pond.MODEL.fingerprint());
    }
}
