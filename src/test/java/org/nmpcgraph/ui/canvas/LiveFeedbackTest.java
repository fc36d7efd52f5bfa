package org.nmpcgraph.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.picture.notation.Badge;
import org.nmpcgraph.picture.notation.Emphasis;

class LiveFeedbackTest extends EditorTest {
    @Test
    void aProblemIsMarkedAndListedAndAClickGoesThereAndCuresIt() {
        open(pond().follows("loose", "Sun").at(160, 150), 1);
        assertThat(onFx(() -> view().annotations().problems())).isEqualTo(Map.of("loose", Badge.ERROR));
        act(() -> view().look(view().viewport().panned(new Position(5_000, 0))));
        awaitText("feeds nothing");
        user.clickOn("#problems .list-cell .label");
        assertThat(selection()).containsExactly("loose");
        assertThat(onFx(() -> view().viewport().shows(new Position(160, 150)))).isTrue();
        inOneStep(() -> user.clickOn("Remove it"));
        assertThat(graph()).isEqualTo(pond().graph());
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
