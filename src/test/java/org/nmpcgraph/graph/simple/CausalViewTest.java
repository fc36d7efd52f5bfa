package org.nmpcgraph.graph.simple;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.files.GraphJson;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.GraphView;
import org.nmpcgraph.graph.Ids;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.edit.LinkTrait;
import org.nmpcgraph.graph.edit.Moves;
import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.graph.rules.WellFormedness;
import org.nmpcgraph.picture.layout.AutoLayout;
import org.nmpcgraph.picture.layout.SimpleLayout;
import org.nmpcgraph.picture.notation.Diagram;

class CausalViewTest {
    private static final Graph RICH = LinkPatterns.gradual(
            LinkPatterns.valley(LinkPatterns.delayed(Sketch.stores(2), "in1", Delay.LEARNED), "in1"), "in1");

    private static List<String> arrowsOf(Graph graph) {
        return new CausalView(graph)
                .arrows().stream()
                        .map(arrow -> arrow.cause() + " "
                                + arrow.sign().map(Sign::symbol).orElse("±") + " " + arrow.effect())
                        .toList();
    }

    @Test
    void theSoilGraphIsFourSignedArrows() {
        assertThat(arrowsOf(Sketch.soil()))
                .containsExactlyInAnyOrder(
                        "Rain + Moisture", "Sun + Evaporation", "Moisture + Evaporation", "Evaporation - Moisture");
    }

    @Test
    void stagesAndBothSidesOfAValleyMakeOneArrow() {
        CausalView view = new CausalView(RICH);
        assertThat(Ids.of(view.parameters())).containsExactly("Store 0", "Store 1", "Store 2");
        assertThat(arrowsOf(RICH))
                .containsExactlyInAnyOrder(
                        "Store 0 ± Store 1", "Store 1 - Store 1", "Store 1 + Store 2", "Store 2 - Store 2");
        assertThat(view.arrows().get(0).traits())
                .containsExactly(LinkTrait.GRADUAL, LinkTrait.DELAYED, LinkTrait.VALLEY);
    }

    @Test
    void deletingOrFlippingAnArrowLeavesTheOthersAsTheyWere() {
        for (Graph graph : List.of(Sketch.soil(), RICH)) {
            List<CausalArrow> arrows = new CausalView(graph).arrows();
            for (int index = 0; index < arrows.size(); index++) {
                CausalArrow arrow = arrows.get(index);
                List<String> others = new ArrayList<>(arrowsOf(graph));
                String own = others.remove(index);
                Graph without = new CausalView(graph).without(Set.of(), Set.of(arrow.key()));
                assertThat(arrowsOf(without)).containsExactlyInAnyOrderElementsOf(others);
                assertThat(WellFormedness.check(without))
                        .extracting(Problem::code)
                        .doesNotContain("missing-input", "unused-output", "too-few-inputs");
                if (arrow.canFlip(graph)) {
                    assertThat(arrowsOf(arrow.flippedIn(graph)))
                            .containsAll(others)
                            .doesNotContain(own)
                            .hasSameSizeAs(arrows);
                }
            }
        }
    }

    @Test
    void aParameterTakesItsArrowsAlong() {
        assertThat(Ids.of(new CausalView(RICH)
                        .without(Set.of("Store 1"), Set.of())
                        .components()))
                .containsExactlyInAnyOrder("Store 0", "out2", "fill2", "Store 2");
    }

    @Test
    void theSimpleViewIsSmallerAndItsLayoutLeavesTheFullOneAlone() {
        Graph full = AutoLayout.complete(RICH);
        Graph shown = SimpleLayout.shown(full);
        assertThat(new Diagram(shown, GraphView.SIMPLE).bounds(0).getWidth())
                .isLessThan(new Diagram(full).bounds(0).getWidth() / 2);

        Graph moved = Moves.by(shown, Set.of("Store 2"), new Position(500, 40));
        Graph stored = SimpleLayout.stored(moved, full);
        assertThat(stored.components()).isEqualTo(full.components());
        assertThat(SimpleLayout.shown(stored).components()).isEqualTo(moved.components());
        assertThat(GraphJson.read(JsonReader.parse(JsonWriter.write(GraphJson.write(stored)), "graph")))
                .isEqualTo(stored);
    }
}
