package org.nmpcgraph.ui.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.graph.edit.Removal;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.ui.FxTest;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.document.Dataset;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Freshness;
import org.nmpcgraph.ui.document.Pond;
import org.nmpcgraph.ui.document.Workspace;

class CalibratingTest extends FxTest {
    private final Workspace workspace = new Workspace();
    private Calibrating calibrating;

    @BeforeEach
    void showThePanel() {
        workspace.open(Pond.uncalibrated());
        show(
                () -> {
                    calibrating = new Calibrating(workspace);
                    return new CalibrationPanel(workspace, calibrating, new Action("Load", () -> {}));
                },
                1200,
                400);
    }

    @Test
    void theSeedUnderAdvancedIsUsedAndTheSummaryNamesEachOutput() {
        clickOn("#advanced > .title");
        interact(() -> lookup("#seed").queryTextInputControl().setText("7"));

        answer("Calibrate");

        assertThat(awaitModel().options().seed()).isEqualTo(7);
        awaitText("Outflow");
        answer("Why?");
        awaitText("60 measured rows");
    }

    @Test
    void stopKeepsTheBestSoFar() {
        whileCalibrating(() -> lookup("#stop").queryButton().fire());

        assertThat(awaitModel().summary().stoppedEarly()).isTrue();
        assertThat(onFx(workspace.messageProperty()::get)).startsWith("Stopped after ");
        assertThat(workspace.freshness()).isEqualTo(Freshness.CURRENT);
    }

    @Test
    void cancelKeepsThePreviousModelAndEndsTheThreads() {
        interact(() -> workspace.setModel(Pond.MODEL));

        whileCalibrating(() -> lookup("#cancel").queryButton().fire());

        awaitTheThreads();
        assertThat(workspace.document().model()).containsSame(Pond.MODEL);
        assertThat(calibrating.obstacleProperty().getValue()).isEmpty();
    }

    @Test
    void deletingComponentsAndDataMeanwhileGivesAModelThatIsMarkedOutOfDate() {
        whileCalibrating(() -> {
            workspace.edit("Delete", graph -> Removal.components(graph, Set.of("Level", "soak")));
            workspace.change("Remove", document -> document.withData(Dataset.NONE));
        });

        assertThat(awaitModel().model().graph()).isEqualTo(Pond.GRAPH);
        awaitText("out of date: the graph has changed");
        assertThat(workspace.graph().find("Level")).isEmpty();
    }

    @Test
    void anotherDocumentNeverGetsTheModelOfTheOneBefore() {
        whileCalibrating(() -> workspace.open(Document.BLANK));

        awaitTheThreads();
        assertThat(workspace.document()).isEqualTo(Document.BLANK);
    }

    @Test
    void eachObstacleIsNamed() {
        interact(() -> workspace.open(Document.BLANK));
        awaitText("Draw a graph first");
        interact(() -> workspace.edit("Draw", graph -> Removal.components(Pond.GRAPH, Set.of("Rain"))));
        awaitText("Finish the graph first. Link a cause to");
        interact(() -> workspace.edit("Draw", graph -> Pond.GRAPH));
        awaitText("Load data first");
        load(new Table(Pond.HISTORY.time(), List.of(Pond.HISTORY.columns().get(1))));
        awaitText("The driver “Rain” has no values");

        answer("Calibrate");

        assertThat(calibrating.attemptProperty().getValue()).isEqualTo(CalibrationAttempt.NONE);
    }

    @Test
    void dataThatTheEngineRefusesAreExplainedInThePanel() {
        load(Pond.HISTORY.slice(0, 2));

        answer("Calibrate");

        awaitText("too few values");
        assertThat(workspace.document().model()).isEmpty();
    }

    private void whileCalibrating(Runnable action) {
        try (CalibrationHold hold = onFx(() -> new CalibrationHold(calibrating))) {
            interact(() -> calibrating.start().run());
            await(hold::isHolding);
            interact(action);
        }
    }

    private void load(Table table) {
        interact(() -> workspace.change("Load", document -> document.withData(Pond.dataOf(table))));
    }

    private CalibratedModel awaitModel() {
        await(() -> workspace.document().model().isPresent());
        return workspace.document().model().orElseThrow().calibrated();
    }

    private void awaitTheThreads() {
        await(() -> Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .noneMatch(frame -> frame.getClassName().startsWith("org.nmpcgraph.calibration")));
    }
}
