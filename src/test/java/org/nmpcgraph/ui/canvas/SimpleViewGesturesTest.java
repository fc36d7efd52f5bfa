package org.nmpcgraph.ui.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.GraphView;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.graph.edit.Influences;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.edit.Removal;
import org.nmpcgraph.graph.words.Labels;
import org.nmpcgraph.picture.notation.Arc;
import org.nmpcgraph.picture.notation.Diagram;
import org.nmpcgraph.picture.notation.Figure;
import org.nmpcgraph.picture.notation.Proposal;

class SimpleViewGesturesTest extends EditorTest {
    private void openSimply(Graph graph) {
        open(graph);
        act(editor.canvas()::requestFocus);
        user.press(KeyCode.V);
    }

    private Diagram diagram() {
        return onFx(() -> view().diagram());
    }

    private Arc arcFrom(String cause) {
        return diagram().arcs().stream()
                .filter(arc -> Labels.of(graph(), arc.arrow().cause()).equals(cause))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void oneKeySwitchesAndUndoDoesNot() {
        Graph graph = pond().graph();
        openSimply(graph);
        assertThat(diagram().figures()).extracting(Figure::id).containsExactly("Rain", "Level", "Sun");
        assertThat(graph()).isEqualTo(graph);

        inOneStep(() -> user.drag(user.centreOf("Level"), new Position(320, 100)));
        assertThat(diagram().figure("Level").centre()).isEqualTo(new Position(320, 100));
        user.clickOn("#switch-view");
        assertThat(diagram().graph().components()).isEqualTo(graph.components());
    }

    @Test
    void addingLinkingFlippingAndDeletingEditTheOneGraph() {
        openSimply(pond().graph());
        inOneStep(() -> user.addParameter("Wind", new Position(320, 100)));
        inOneStep(() -> user.link("Wind", "Level", "The higher Wind, the lower Level"));
        assertThat(formulaOf("Level")).contains("synchronous+-(Wind)");
        assertThat(user.centreOf("Wind")).isEqualTo(new Position(320, 100));

        inOneStep(() -> user.click(arcFrom("Rain").signAt()));
        assertThat(arcFrom("Rain").arrow().sign()).contains(Sign.MINUS);
        inOneStep(() -> user.press(KeyCode.F));
        inOneStep(() -> user.clickOn("#trait-gradual"));
        assertThat(diagram().figures()).hasSize(4);
        assertThat(user.centreOf("Level")).isEqualTo(new Position(290, 0));

        user.click(arcFrom("Rain").before(12));
        inOneStep(() -> user.press(KeyCode.DELETE));
        assertThat(formulaOf("Level")).isEqualTo("synchronous+-(Wind)");
        user.click("Wind");
        inOneStep(() -> user.press(KeyCode.DELETE));
        assertThat(Ids.of(graph().components())).containsExactly("Rain", "Level", "Sun");
    }

    @Test
    void eitherEndOfAnArrowIsDraggedToAnotherParameter() {
        openSimply(LinkPatterns.delayed(pond().driver("Wind").at(320, 150).graph(), "soak", new Delay.Given(2)));

        inOneStep(() -> user.drag(arcFrom("Rain").before(4), user.centreOf("Wind")));
        Arc moved = arcFrom("Rain");
        inOneStep(() -> user.drag(moved.before(0.8 * moved.head().distanceTo(moved.tail())), user.centreOf("Sun")));

        assertThat(diagram().arcs()).hasSize(1);
        assertThat(arcFrom("Sun").arrow().sentences(graph()))
                .containsExactly("The higher Sun, the higher Wind, after 2 rows.");
        assertThat(graph().components()).allMatch(component -> component.position() != null);
    }

    @Test
    void aLinkDroppedOnAnArrowModulatesIt() {
        openSimply(pond().graph());

        inOneStep(() -> {
            user.drag(user.rimOf("Sun"), arcFrom("Rain").before(70));
            user.choose("The higher Sun, the lower Level");
        });

        assertThat(formulaOf("Level")).isEqualTo("modulator(+Rain, -Sun)");
    }

    @Test
    void theKeyboardReconnectsAndModulatesToo() {
        openSimply(pond().graph());
        user.click("Level");
        user.press(KeyCode.I);

        pickFromTheMenu("Move its start to", KeyCode.DOWN);
        assertThat(formulaOf("Level")).isEqualTo("synchronous++(Sun)");
        pickFromTheMenu("Modulate by", KeyCode.LEFT);
        user.press(KeyCode.ENTER);
        assertThat(formulaOf("Level")).isEqualTo("modulator(+Sun, +Rain)");
    }

    private void pickFromTheMenu(String item, KeyCode towards) {
        user.press(KeyCode.SHIFT, KeyCode.F10);
        user.choose(item);
        user.press(towards);
        user.press(KeyCode.ENTER);
    }

    @Test
    void aCopyBringsTheArrowsAlong() {
        openSimply(LinkPatterns.gradual(Sketch.soil(), "coupling-1"));
        int components = graph().components().size();
        user.press(KeyCode.SHORTCUT, KeyCode.A);
        inOneStep(() -> user.press(KeyCode.SHORTCUT, KeyCode.D));
        assertThat(graph().components()).hasSize(2 * components).allMatch(component -> component.position() != null);
        assertThat(diagram().arcs()).hasSize(8);
    }

    @Test
    void theKeyboardReachesEveryArrow() {
        openSimply(Sketch.soil());
        user.click("Evaporation");
        List<String> causes = new ArrayList<>();
        for (int arrow = 0; arrow < 2; arrow++) {
            user.press(KeyCode.I);
            causes.add(onFx(
                    () -> view().drawing().selectedArc().orElseThrow().arrow().cause()));
        }
        assertThat(causes).containsExactlyInAnyOrder("Sun", "Moisture");
        user.press(KeyCode.I);
        assertThat(selection()).containsExactly("Evaporation");
    }

    @Test
    void aPreviewShowsGhostsInEitherViewAndChangesNothing() {
        Graph present = pond().graph();
        Graph other = Influences.couple(
                Removal.influence(present, new Link("Rain", "soak", 0)),
                "Sun",
                Coupling.Kind.SYNCHRONOUS,
                Sign.MINUS,
                "Level");
        open(present);
        act(() -> workspace.previewProperty().set(Optional.of(other)));
        Proposal full = onFx(() -> view().proposal().orElseThrow());
        assertThat(full.ghosts().components()).containsExactly("coupling-1");
        assertThat(full.dropped().figures()).extracting(Figure::id).containsExactly("soak");

        act(() -> workspace.setView(GraphView.SIMPLE));
        Proposal simple = onFx(() -> view().proposal().orElseThrow());
        assertThat(simple.ghosts().links()).containsExactly(new Link("Sun", "Level", 0));
        assertThat(simple.dropped().arcs())
                .extracting(arc -> arc.arrow().cause())
                .containsExactly("Rain");
        assertThat(graph()).isEqualTo(present);

        Position level = user.centreOf("Level");
        inOneStep(() -> act(() -> view().drawing().insert("Accept", stale -> other)));
        assertThat(onFx(() -> view().proposal())).isEmpty();
        assertThat(user.centreOf("Level")).isEqualTo(level);
    }
}
