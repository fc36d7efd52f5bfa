package org.nmpcgraph.graph.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Formula;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Link;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Position;
import org.nmpcgraph.graph.RandomEdits;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.graph.Variant;
import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.graph.rules.WellFormedness;

class EditsTest {
    private final Graph soil = Sketch.soil();

    @Test
    void removingAnInfluenceLeavesNoLooseEnds() {
        Graph graph = Removal.influence(soil, new Link("Rain", "coupling-1", 0));
        assertThat(Formula.of(graph, "Moisture")).isEqualTo("integrative++(synchronous+-(Evaporation))");
        assertThat(WellFormedness.check(graph)).noneMatch(Problem::isError);
    }

    @Test
    void aModulatorThatLosesAnInputBecomesACoupling() {
        Graph graph = Removal.influence(soil, new Link("Sun", "operator-1", 0));
        assertThat(Formula.of(graph, "Evaporation")).isEqualTo("synchronous++(Moisture)");
    }

    @Test
    void aLastTermKeepsItsSignWhenTheSummatorGoes() {
        Graph graph = Removal.influence(Sketch.stores(1), new Link("in1", "net1", 0));
        assertThat(Formula.of(graph, "Store 1")).isEqualTo("integrative++(synchronous+-(Store 1))");
    }

    @Test
    void aCopyKeepsInnerLinksAndDropsOuterOnes() {
        Graph excerpt = Copying.excerpt(soil, Set.of("Sun", "operator-1", "Evaporation"));
        Graph graph = Copying.paste(soil, excerpt, Position.ORIGIN);
        assertThat(Formula.of(graph, "Evaporation 2")).isEqualTo("modulator(+Sun 2)");
        assertThat(graph.components()).startsWith(soil.components().toArray(Component[]::new));
    }

    @ParameterizedTest
    @CsvSource({
        "PLUS_PLUS, 0, MINUS_PLUS",
        "PLUS_PLUS, 1, PLUS_MINUS",
        "PLUS_MINUS, 0, PLUS_PLUS",
        "MINUS_PLUS, 0, PLUS_PLUS"
    })
    void flippingEitherArrowReversesACoupling(Variant before, int arrow, Variant after) {
        Coupling coupling = Coupling.of("c", Coupling.Kind.SYNCHRONOUS, before, null);
        Graph graph = new Arrow("c", arrow).flippedIn(new Sketch().add(coupling).graph());
        assertThat(graph.get("c")).isEqualTo(coupling.withVariant(after));
    }

    @Test
    void everyCureRemovesItsProblem() {
        Set<String> cured = new HashSet<>();
        for (int seed = 0; seed < 60; seed++) {
            Graph graph = new RandomEdits(seed).graphAfter(12);
            for (Problem problem : WellFormedness.check(graph)) {
                Cure.of(graph, problem).ifPresent(cure -> {
                    assertThat(WellFormedness.check(cure.edit().apply(graph))).doesNotContain(problem);
                    cured.add(problem.code());
                });
            }
        }
        assertThat(cured).contains("missing-input", "too-few-inputs", "unused-output", "latent-driver");
    }

    @Test
    void faultsThatOnlyAFileCanHoldHaveCuresToo() {
        Graph graph = new Sketch()
                .driver("A")
                .driver("B")
                .driver("C")
                .modulator("three", "A", "B", "C")
                .measured("X", "three")
                .summator("twice", "A", "B", "A")
                .measured("Y", "twice")
                .summator("own", "A", "B", "Z")
                .measured("Z", "own")
                .add(Parameter.of("twin", "X").withInput("three").withRange(new Range(5, 1)))
                .graph();
        List<Problem> problems = WellFormedness.check(graph);
        Graph cured = graph;
        for (Problem problem : problems) {
            cured = Cure.of(cured, problem).orElseThrow().edit().apply(cured);
        }
        assertThat(problems).hasSize(5);
        assertThat(WellFormedness.check(cured)).isEmpty();
    }
}
