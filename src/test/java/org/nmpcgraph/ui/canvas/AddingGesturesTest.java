package org.nmpcgraph.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.edit.Stencil;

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

    @Test
    void escapeAbandonsANameAndWithItTheNewParameter() {
        open(pond(), 1);
        for (Position point : List.of(FREE, user.centreOf("Sun"))) {
            user.doubleClick(point);
            user.type("Wind");
            awaitText("Wind");
            user.press(KeyCode.ESCAPE);
        }
        user.click(new Position(160, 250));
        assertThat(graph()).isEqualTo(pond().graph());
    }

    @Test
    void aClickOnThePaletteAndTheContextMenuAddToo() {
        open(pond(), 1);
        inOneStep(() -> user.click(user.find("#stencil-summator")));
        inOneStep(() -> {
            user.rightClick(FREE);
            user.choose("Latent");
            user.typeAndEnter("Mood");
        });
        assertThat(graph().get("parameter-1"))
                .isEqualTo(
                        Parameter.of("parameter-1", "Mood").withMeasured(false).withPosition(FREE));
    }

    @Test
    void aDroppedColumnMakesAParameterOrBindsOne() {
        open(pond(), 1);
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
