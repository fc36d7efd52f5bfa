package org.nmpcgraph.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.GraphView;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.picture.notation.Badge;
import org.nmpcgraph.picture.notation.Emphasis;
import org.nmpcgraph.ui.FxTest;

class LiveFeedbackTest extends EditorTest {
    @Test
    void aLooseEndIsListedAsANextStepAndCanBeRemovedWhereItDoesNotShow() {
        open(pond().follows("loose", "Sun").at(160, 150), 1);
        assertThat(onFx(() -> view().annotations().problems())).isEmpty();
        act(() -> view().look(view().viewport().panned(new Position(5_000, 0))));
        awaitText("to what it influences");
        user.clickOn("#problems .list-cell .label");
        assertThat(selection()).containsExactly("loose");
        assertThat(onFx(() -> view().viewport().shows(new Position(160, 150)))).isTrue();
        assertThat(onFx(FxTest::textOnScreen)).doesNotContain("Remove it");
        act(() -> workspace.setView(GraphView.SIMPLE));
        awaitText("Remove it");
        inOneStep(() -> user.clickOn("Remove it"));
        assertThat(graph().components()).isEqualTo(pond().graph().components());
    }

    @Test
    void aMistakeIsMarkedAndAClickCuresIt() {
        open(pond().add(Parameter.of("Wind", "Wind").withRange(new Range(5, 1))).at(160, 150), 1);
        assertThat(onFx(() -> view().annotations().problems())).isEqualTo(Map.of("Wind", Badge.ERROR));

        inOneStep(() -> user.clickOn("Swap the limits"));
        assertThat(onFx(() -> view().annotations().problems())).isEmpty();
    }

    @Test
    void aSmallerCanvasKeepsInViewWhatWasInViewAndALargerOneGivesTheZoomBack() {
        open(pond(), 2);
        Viewport before = onFx(view()::viewport);

        Viewport small = resizedTo(400, 300);

        assertThat(onFx(view()::diagram).figures())
                .allMatch(figure -> small.visibleArea().contains(figure.bounds(0)));
        assertThat(resizedTo(before.width(), before.height())).isEqualTo(before);
    }

    private Viewport resizedTo(double width, double height) {
        return onFx(() -> {
            view().resize(width, height);
            return view().viewport();
        });
    }

    @Test
    void aLoopIsListedWithItsPolarityAndHighlighted() {
        open(Sketch.soil());
        awaitText("Balancing");
        user.clickOn("Balancing");
        assertThat(onFx(() -> view().spotlightProperty().getValue().components()))
                .containsExactlyInAnyOrder("Moisture", "operator-1", "Evaporation", "operator-2", "coupling-2");
        user.click(user.arrowOf("operator-2", 1));
        awaitText("Reinforcing");
        assertThat(onFx(() -> view().spotlightProperty().getValue())).isEqualTo(Emphasis.NONE);

        act(() -> workspace.edit(
                "Rename", graph -> graph.with(((Parameter) graph.get("Evaporation")).withName("Drying"))));
        awaitText("→ Drying");
    }

    @Test
    void parametersCarryASparklineOnceTheyHaveValues() {
        open(Sketch.soil());
        act(() -> workspace.fitProperty().set(Map.of("Evaporation", new double[] {1, Double.NaN, 3})));
        await(() -> view().annotations().sparklines().keySet().equals(Set.of("Evaporation")));
        act(() -> workspace.fitProperty().set(Map.of()));
        await(() -> view().annotations().sparklines().isEmpty());
    }
}
