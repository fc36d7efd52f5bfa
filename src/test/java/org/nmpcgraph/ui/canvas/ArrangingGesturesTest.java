package org.nmpcgraph.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Position;

class ArrangingGesturesTest extends EditorTest {
    @AtEveryZoom
    void clickShiftClickAndRubberBandSelect(double zoom) {
        open(pond(), zoom);
        user.click("Sun");
        user.holding(KeyCode.SHIFT, () -> user.click("soak"));
        assertThat(selection()).containsExactly("Sun", "soak");
        user.holding(KeyCode.SHIFT, () -> user.click("Sun"));
        assertThat(selection()).containsExactly("soak");
        user.drag(new Position(200, 80), new Position(-20, -20));
        assertThat(selection()).containsExactlyInAnyOrder("Rain", "soak");
        user.click(new Position(300, 150));
        assertThat(selection()).isEmpty();
    }

    @AtEveryZoom
    void aMoveSnapsToAGuideOrElseToTheGrid(double zoom) {
        open(pond().driver("Wind").at(333, 80), zoom);
        inOneStep(() -> user.drag(user.centreOf("Sun"), new Position(331, 181)));
        assertThat(user.centreOf("Sun")).isEqualTo(new Position(333, 180));
    }

    @AtEveryZoom
    void theSelectionMovesTogetherAndIsDeletedTogether(double zoom) {
        open(pond(), zoom);
        user.drag(new Position(200, 80), new Position(-20, -20));
        inOneStep(() -> user.drag(user.centreOf("Rain"), new Position(40, 60)));
        assertThat(user.centreOf("soak")).isEqualTo(new Position(200, 60));
        inOneStep(() -> user.press(KeyCode.DELETE));
        assertThat(Ids.of(graph().components())).containsExactly("Level", "Sun");
    }

    @AtEveryZoom
    void aLinkIsDeletedAlone(double zoom) {
        open(pond(), zoom);
        user.click(user.routeOf("Rain", "soak").before(18));
        inOneStep(() -> user.press(KeyCode.DELETE));
        assertThat(formulaOf("Level")).isEqualTo("synchronous++(nothing)");
    }

    @AtEveryZoom
    void copiesKeepTheirInnerLinksAndCoverNothing(double zoom) {
        open(pond(), zoom);
        user.click("Rain");
        user.holding(KeyCode.SHIFT, () -> user.click("Level"));
        user.press(KeyCode.SHORTCUT, KeyCode.C);
        inOneStep(() -> user.press(KeyCode.SHORTCUT, KeyCode.D));
        inOneStep(() -> user.press(KeyCode.SHORTCUT, KeyCode.V));
        assertThat(formulaOf("Level 2")).isEqualTo("synchronous++(Rain 2)");
        assertThat(formulaOf("Level 3")).isEqualTo("synchronous++(Rain 3)");
        assertThat(user.centreOf("Rain 3").y())
                .isGreaterThan(user.centreOf("Sun").y() + 64);
    }

    @AtEveryZoom
    void escapeOrAnUndoAbandonsAMoveOrARubberBand(double zoom) {
        open(pond(), zoom);
        user.startDragging(user.centreOf("Sun"), new Position(200, 200));
        user.press(KeyCode.ESCAPE);
        user.letGo(MouseButton.PRIMARY);
        user.startDragging(new Position(200, 80), new Position(-20, -20));
        user.press(KeyCode.ESCAPE);
        user.letGo(MouseButton.PRIMARY);
        assertThat(selection()).isEmpty();

        user.addParameter("Wind", new Position(320, 150));
        user.startDragging(user.centreOf("Wind"), new Position(200, 200));
        act(workspace::undo);
        user.letGo(MouseButton.PRIMARY);
        assertThat(graph()).isEqualTo(pond().graph());
    }

    @AtEveryZoom
    void theContextMenuCutsAndPastesWhereItWasOpened(double zoom) {
        open(pond(), zoom);
        user.rightClick(user.centreOf("Sun"));
        inOneStep(() -> user.choose("Cut"));
        user.rightClick(new Position(300, 180));
        inOneStep(() -> user.choose("Paste"));

        assertThat(user.centreOf("Sun")).isEqualTo(new Position(300, 180));
    }

    @AtEveryZoom
    void zoomKeepsThePointUnderThePointerAndFitBringsAllBack(double zoom) {
        open(pond(), zoom);
        Position level = user.centreOf("Level");
        Point2D before = user.onScreen(level);
        user.moveTo(level);
        user.holding(KeyCode.CONTROL, () -> user.turnWheel(100));
        assertThat(onFx(() -> view().viewport().zoom())).isGreaterThan(1.4 * zoom);
        assertThat(user.onScreen(level).distance(before)).isLessThan(4);
        act(editor.commands()::fit);
        assertThat(onFx(() -> view().viewport().zoom())).isEqualTo(1);
        assertThat(user.pointInView(0.5, 0.5).distanceTo(new Position(160, 75))).isLessThan(1);
    }

    @AtEveryZoom
    void theMiddleButtonAndTheSpaceBarPan(double zoom) {
        open(pond(), zoom);
        Point2D start = user.onScreen(user.centreOf("Sun"));
        user.hold(MouseButton.MIDDLE, start, start.add(60, 20));
        user.letGo(MouseButton.MIDDLE);
        user.holding(KeyCode.SPACE, () -> {
            user.hold(MouseButton.PRIMARY, start, start.add(30, -50));
            user.letGo(MouseButton.PRIMARY);
        });
        assertThat(user.onScreen(user.centreOf("Sun")).distance(start.add(90, -30)))
                .isLessThan(1);
        assertThat(graph()).isEqualTo(pond().graph());
    }

    @Test
    void aRestingPointerGetsTheSentence() {
        open(pond(), 1);
        user.moveTo(user.centreOf("Level"));
        awaitText("Level is measured, and the model predicts it from Rain.");
    }
}
