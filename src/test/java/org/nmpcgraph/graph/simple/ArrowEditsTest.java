package org.nmpcgraph.graph.simple;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.graph.edit.Influences;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.edit.LinkTrait;
import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.graph.rules.WellFormedness;

class ArrowEditsTest {

    /** Every kind of arrow from Rain to Level, plain and with each trait, alone and beside another cause. */
    private static List<Graph> arrowsOfEveryKind() {
        Graph bare = new Sketch()
                .driver("Rain")
                .driver("Sun")
                .driver("Wind")
                .driver("Level")
                .driver("Flow")
                .graph();
        List<Graph> graphs = new ArrayList<>();
        for (Coupling.Kind kind : Coupling.Kind.values()) {
            for (Sign sign : Sign.values()) {
                Graph busy = Influences.couple(
                        Influences.couple(bare, "Wind", kind, Sign.MINUS, "Level"), "Wind", kind, Sign.PLUS, "Flow");
                for (Graph start : List.of(bare, busy)) {
                    Graph plain = Influences.couple(start, "Rain", kind, sign, "Level");
                    String coupling = Influences.addedLink(start, plain, "Rain").target();
                    graphs.add(plain);
                    Stream.of(LinkTrait.values()).forEach(trait -> graphs.add(trait.switched(plain, coupling)));
                }
            }
        }
        return graphs;
    }

    private static CausalArrow arrow(Graph graph, String cause, String effect) {
        return new CausalView(graph).arrowBetween(cause, effect).orElseThrow();
    }

    private static List<Object> gistOf(Graph graph, String cause, String effect) {
        CausalArrow arrow = arrow(graph, cause, effect);
        return List.of(arrow.sign(), arrow.traits(), arrow.strands().get(0).kindIn(graph));
    }

    private static void assertWellFormed(Graph graph) {
        assertThat(WellFormedness.check(graph)).as(graph.toString()).noneMatch(Problem::isError);
    }

    @Test
    void aMovedArrowSaysWhatItSaidBefore() {
        for (Graph graph : arrowsOfEveryKind()) {
            Reconnection reconnection = new Reconnection(graph, arrow(graph, "Rain", "Level"));
            for (Link ends : List.of(new Link("Sun", "Level", 0), new Link("Rain", "Flow", 0))) {
                Graph moved = reconnection.between(ends.source(), ends.target());

                assertWellFormed(moved);
                assertThat(gistOf(moved, ends.source(), ends.target())).isEqualTo(gistOf(graph, "Rain", "Level"));
                assertThat(new CausalView(moved).arrows()).hasSameSizeAs(new CausalView(graph).arrows());
            }
        }
    }

    @Test
    void aModulatorPullsAsAskedAndLeavesTheArrowItsSignAndItsLateness() {
        for (Graph graph : arrowsOfEveryKind()) {
            CausalArrow before = arrow(graph, "Rain", "Level");
            Modulation modulation = new Modulation(graph, before);
            assertThat(modulation.refusal("Sun").isPresent())
                    .isEqualTo(before.traits().contains(LinkTrait.VALLEY));
            for (String second : modulation.refusal("Sun").isPresent() ? List.<String>of() : List.of("Sun", "Wind")) {
                Graph joint = modulation.by(second, Sign.MINUS);

                assertWellFormed(joint);
                CausalArrow after = arrow(joint, "Rain", "Level");
                assertThat(after.sign()).isEqualTo(before.sign());
                assertThat(after.traits())
                        .containsAll(before.traits().stream()
                                .filter(trait -> trait != LinkTrait.STRAIGHT)
                                .toList());
                assertThat(arrow(joint, second, "Level"))
                        .matches(added ->
                                added.isModulated(joint) && added.strands().size() == 1)
                        .returns(Optional.of(Sign.MINUS), CausalArrow::sign);
            }
        }
    }

    @Test
    void onlyAnArrowWithAMemoryMayReturnToItsCauseAndItLosesItsDelay() {
        Graph bare = new Sketch().driver("Rain").driver("Level").graph();
        Graph follows = Influences.couple(bare, "Rain", Coupling.Kind.SYNCHRONOUS, Sign.PLUS, "Level");
        Graph fills = LinkPatterns.delayed(
                Influences.couple(bare, "Rain", Coupling.Kind.INTEGRATIVE, Sign.PLUS, "Level"),
                "coupling-1",
                Delay.LEARNED);

        assertThat(new Reconnection(follows, arrow(follows, "Rain", "Level")).refusal("Level", "Level"))
                .isPresent();
        Reconnection reconnection = new Reconnection(fills, arrow(fills, "Rain", "Level"));
        assertThat(reconnection.refusal("Level", "Level")).isEmpty();
        assertWellFormed(reconnection.between("Level", "Level"));
    }
}
