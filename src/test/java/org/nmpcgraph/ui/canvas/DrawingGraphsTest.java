package org.nmpcgraph.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.Formula;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.graph.edit.Arrow;
import org.nmpcgraph.graph.edit.Stencil;

class DrawingGraphsTest extends EditorTest {
    @Test
    void theSoilGraphTakesTwelveGesturesAtMost() {
        user.drawSoilGraph("Rain", "Sun", "Moisture");
        assertThat(user.gestures()).isLessThanOrEqualTo(12);
        assertThat(formulaOf("Moisture")).isEqualTo(Formula.of(Sketch.soil(), "Moisture"));
        assertThat(formulaOf("Evaporation")).isEqualTo(Formula.of(Sketch.soil(), "Evaporation"));
        assertThat(graph().components()).hasSameSizeAs(Sketch.soil().components());
        assertThat(onFx(() -> workspace.problems())).isEmpty();
    }

    @Test
    void allSixComponentsArePlacedAndConnectedByMouse() {
        user.dragFromPalette(Stencil.MEASURED, new Position(100, 300));
        user.click(new Position(500, 600));
        user.dragFromPalette(Stencil.SYNCHRONOUS, new Position(280, 150));
        user.dragFromPalette(Stencil.DIFFERENTIAL, new Position(280, 300));
        user.dragFromPalette(Stencil.SUMMATOR, new Position(430, 220));
        user.dragFromPalette(Stencil.MODULATOR, new Position(560, 320));
        user.dragFromPalette(Stencil.INTEGRATIVE, new Position(700, 320));
        user.addParameter("Y", new Position(880, 320));
        for (String link : List.of(
                "Parameter coupling-1",
                "Parameter coupling-2",
                "coupling-1 operator-1",
                "coupling-2 operator-1",
                "operator-1 operator-2",
                "Y operator-2",
                "operator-2 coupling-3",
                "coupling-3 Y")) {
            user.link(link.split(" ")[0], link.split(" ")[1]);
        }
        assertThat(formulaOf("Y"))
                .isEqualTo(
                        "integrative++(modulator(+summator(+synchronous++(Parameter), +differential++(Parameter)), +Y))");
        assertThat(onFx(() -> workspace.problems())).isEmpty();
    }

    @AtEveryZoom
    void aGraphIsDrawnWithTheKeyboardAlone(double zoom) {
        open(new Sketch(), zoom);
        act(view()::requestFocus);
        for (String name : List.of("Rain", "Level")) {
            user.press(KeyCode.N);
            user.typeAndEnter(name);
        }
        user.press(KeyCode.SHIFT, KeyCode.DOWN);
        user.press(KeyCode.SHORTCUT, KeyCode.UP);
        assertThat(onFx(() -> view().getAccessibleText())).startsWith("Parameter. Rain is a driver");
        user.press(KeyCode.L);
        user.press(KeyCode.DOWN);
        user.press(KeyCode.ENTER);
        user.press(KeyCode.DOWN);
        user.press(KeyCode.ENTER);
        assertThat(formulaOf("Level")).isEqualTo("synchronous+-(Rain)");
        user.press(KeyCode.F);
        assertThat(formulaOf("Level")).isEqualTo("synchronous++(Rain)");
        user.press(KeyCode.SHIFT, KeyCode.F10);
        awaitText("Flip arrow");
        user.press(KeyCode.ESCAPE);

        user.press(KeyCode.I);
        assertThat(onFx(() -> view().getAccessibleText())).isEqualTo("Link. The higher Rain, the higher Level.");
        inOneStep(() -> user.press(KeyCode.DELETE));
        assertThat(formulaOf("Level")).isEqualTo("synchronous++(nothing)");
    }

    @Test
    void aFileWithoutPositionsIsLaidOutButNotEdited() {
        open(Sketch.soil());
        assertThat(graph()).isEqualTo(Sketch.soil());
        Position sun = user.centreOf("Sun");
        inOneStep(() -> user.click(user.arrowOf("coupling-1", Arrow.OUTPUT)));
        assertThat(graph().get("Sun").position()).isEqualTo(sun);
    }

    @Test
    void tidyingIsOneStep() {
        open(new Sketch()
                .driver("Rain")
                .at(500, 0)
                .follows("soak", "Rain")
                .at(0, 0)
                .measured("Level", "soak")
                .at(0, 0)
                .graph());
        inOneStep(() -> {
            act(editor.commands()::tidy);
            await(() -> !workspace.undoLabelProperty().getValue().isEmpty());
        });
        assertThat(Stream.of("Rain", "soak", "Level")
                        .map(id -> user.centreOf(id).x()))
                .isSorted()
                .doesNotHaveDuplicates();
    }
}
