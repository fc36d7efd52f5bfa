package org.nmpcgraph.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.GraphView;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.ui.canvas.CanvasRobot;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Pond;

class RoomsTest extends WindowTest {
    @BeforeEach
    void openOnASmallScreen() {
        interact(() -> {
            stage.setWidth(1366);
            stage.setHeight(728);
            workspace.open(Pond.calibrated());
        });
        awaitForecast();
    }

    private Bounds boundsOf(String query) {
        return onFx(() -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
            Node node = stage.getScene().lookup(query);
            return node.localToScene(node.getLayoutBounds());
        });
    }

    private boolean shows(String query) {
        return onFx(() -> isShown(stage.getScene().lookup(query)));
    }

    @Test
    void resultsStandBesideTheCanvasOrBelowItAndEitherTakesTheWindowAtAKey() {
        assertThat(boundsOf(".panels").getMinX())
                .isGreaterThan(boundsOf("#canvas").getMaxX());

        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.E);
        assertThat(boundsOf(".panels").getWidth()).isEqualTo(1366);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.G);
        assertThat(shows(".panels")).isFalse();
        push(KeyCode.SHORTCUT, KeyCode.DIGIT4);
        assertThat(shows("#prediction") && shows("#canvas")).isTrue();

        interact(() -> stage.setWidth(1100));
        assertThat(boundsOf(".panels").getMinY())
                .isGreaterThan(boundsOf("#canvas").getMaxY());
    }

    @Test
    void theLayoutAndTheChosenViewAreThereAfterARestart() throws TimeoutException {
        interact(lookup(".divider")
                .match(node -> node.getAccessibleText().endsWith("results"))
                .query()::requestFocus);
        double before = boundsOf(".panels").getWidth();
        push(KeyCode.LEFT).clickOn("#switch-view").push(KeyCode.SHORTCUT, KeyCode.I);
        Bounds results = boundsOf(".panels");
        assertThat(results.getWidth()).isGreaterThan(before);
        interact(stage::hide);
        Background.awaitWrites();

        newStage();
        launch();
        answer("New graph");

        assertThat(boundsOf(".panels").getMinX()).isEqualTo(results.getMinX());
        assertThat(boundsOf(".panels").getWidth()).isEqualTo(results.getWidth());
        assertThat(shows("#inspector")).isFalse();
        assertThat(onFx(workspace::document).view()).isEqualTo(GraphView.SIMPLE);
    }

    @Test
    void aLearnedCurveIsWhollyInSightOnASmallScreen() {
        interact(() -> workspace.select(Set.of(Pond.GRAPH.couplings().get(0).id())));

        assertThat(boundsOf("#inspector").contains(boundsOf("#learned StillPicture")))
                .isTrue();
    }

    @Test
    void theTabsTakeOneLineOnASmallScreen() {
        assertThat(boundsOf("#suggestions-tab").getMinY())
                .isEqualTo(boundsOf("#problems-tab").getMinY());
    }

    @Test
    void oneKeyLeadsThroughTheParts() {
        for (String part : List.of("#inspector", ".panels", ".palette", "#canvas")) {
            push(KeyCode.F6);
            assertThat(onFx(() -> stage.getScene().lookup(part).isFocusWithin()))
                    .as(part)
                    .isTrue();
        }
    }

    @Test
    void whatIsUnfinishedReadsAsTheNextStep() {
        interact(() -> workspace.open(Document.BLANK));
        awaitText("Double-click the canvas to add");
        new CanvasRobot(this).addParameter("Rain", new Position(200, 200));
        awaitText("Link “Rain” to what it influences");

        assertThat(onFx(FxTest::textOnScreen))
                .contains("Still being drawn")
                .noneMatch(text -> text.contains("Remove") || text.contains("error"));
    }
}
