package org.nmpcgraph.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.edit.Stencil;
import org.nmpcgraph.ui.canvas.gestures.ColumnDrag;
import org.nmpcgraph.ui.canvas.gestures.ColumnDrop;

class AddingGesturesTest extends EditorTest {
    private static final Position FREE = new Position(320, 150);

    @AtEveryZoom
    void aDoubleClickAddsAParameterAndAnotherRenamesIt(double zoom) {
        open(pond(), zoom);
        inOneStep(() -> user.addParameter("降水_mm", FREE));
        assertThat(user.centreOf("降水_mm")).isEqualTo(FREE);
        inOneStep(() -> user.addParameter("Sunshine", user.centreOf("Sun")));
        assertThat(graph().parameters())
                .extracting(Parameter::name)
                .containsExactly("Rain", "Level", "Sunshine", "降水_mm");
    }

    @AtEveryZoom
    void aStencilGoesWhereItIsDroppedOrIntoALink(double zoom) {
        open(pond(), zoom);
        inOneStep(() -> user.dragFromPalette(Stencil.MODULATOR, FREE));
        assertThat(user.centreOf("operator-1")).isEqualTo(FREE);
        inOneStep(() -> user.dragFromPalette(Stencil.INTEGRATIVE, new Position(222, 0)));
        assertThat(formulaOf("Level")).isEqualTo("integrative++(synchronous++(Rain))");
    }

    @AtEveryZoom
    void escapeAbandonsANameOrADragFromThePalette(double zoom) {
        open(pond(), zoom);
        for (Position point : List.of(FREE, user.centreOf("Sun"))) {
            user.doubleClick(point);
            user.type("Wind");
            awaitText("Wind");
            user.press(KeyCode.ESCAPE);
        }
        Node stencil = user.find("#stencil-summator");
        user.hold(MouseButton.PRIMARY, onFx(() -> stencil.localToScreen(20, 12)), user.onScreen(FREE));
        user.press(KeyCode.ESCAPE);
        user.letGo(MouseButton.PRIMARY);
        user.click(new Position(160, 220));
        assertThat(graph()).isEqualTo(pond().graph());
    }

    @AtEveryZoom
    void aClickOnThePaletteAndTheContextMenuAddToo(double zoom) {
        open(pond(), zoom);
        inOneStep(() -> user.clickOn("#stencil-summator"));
        inOneStep(() -> {
            user.rightClick(FREE);
            user.choose("Latent");
            user.typeAndEnter("Mood");
        });
        assertThat(graph().get("parameter-1"))
                .isEqualTo(
                        Parameter.of("parameter-1", "Mood").withMeasured(false).withPosition(FREE));
    }

    @AtEveryZoom
    void aDroppedColumnMakesAParameterOrBindsOne(double zoom) {
        open(pond(), zoom);
        // The headless toolkit's own drag and drop is broken, so the test starts where the column is released.
        for (Position point : List.of(FREE, user.centreOf("Sun"))) {
            inOneStep(() -> act(() -> new ColumnDrop(view()).drop(new ColumnDrag("wind", "m/s"), point)));
        }
        assertThat(graph().parameters())
                .filteredOn(parameter ->
                        "wind".equals(parameter.column()) && parameter.unit().equals("m/s"))
                .extracting(Parameter::name)
                .containsExactly("Sun", "wind");
    }
}
