package org.nmpcgraph.graph.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nmpcgraph.graph.Coupling.Kind.DIFFERENTIAL;
import static org.nmpcgraph.graph.Coupling.Kind.INTEGRATIVE;
import static org.nmpcgraph.graph.Coupling.Kind.SYNCHRONOUS;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmpcgraph.graph.Component;
import org.nmpcgraph.graph.Formula;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.RandomEdits;
import org.nmpcgraph.graph.Sign;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.graph.rules.WellFormedness;
import org.nmpcgraph.graph.words.Sentences;

class LinkingTest {
    private final Graph loose =
            new Sketch().driver("A").driver("B").driver("C").driver("Y").graph();

    @Test
    void aSecondInfluenceIsSummedWithTheFirst() {
        Graph graph = Influences.couple(loose, "A", SYNCHRONOUS, Sign.MINUS, "Y");
        graph = Influences.couple(graph, "B", DIFFERENTIAL, Sign.PLUS, "Y");
        assertThat(Formula.of(graph, "Y")).isEqualTo("summator(+synchronous+-(A), +differential++(B))");
    }

    @Test
    void influencesThatBuildUpShareOneIntegratorAndKeepTheirDirections() {
        Graph graph = Influences.couple(loose, "A", INTEGRATIVE, Sign.MINUS, "Y");
        graph = Influences.couple(graph, "C", SYNCHRONOUS, Sign.PLUS, "Y");
        graph = Influences.couple(graph, "B", INTEGRATIVE, Sign.PLUS, "Y");
        assertThat(Formula.of(graph, "Y"))
                .isEqualTo(
                        "summator(+integrative++(summator(-synchronous++(A), +synchronous++(B))), +synchronous++(C))");
        assertThat(WellFormedness.check(graph)).isEmpty();
    }

    @Test
    void anInfluenceAheadOfAFallingIntegratorStillSaysWhatWasChosen() {
        Graph falling = new Arrow("coupling-2", Arrow.OUTPUT).flippedIn(Sketch.soil());
        Graph graph = Influences.couple(falling, "Sun", INTEGRATIVE, Sign.PLUS, "Moisture");
        assertThat(Sentences.ofInput(graph, "operator-2", 2)).isEqualTo("The higher Sun, the faster Moisture grows.");
    }

    @ParameterizedTest
    @CsvSource({
        "Rain, operator-1, exactly two",
        "Evaporation, operator-2, already",
        "operator-1, operator-2, already",
        "Evaporation, operator-1, own output",
        "coupling-1, coupling-1, own output",
        "coupling-1, Rain, own output",
        "coupling-2, Moisture, already"
    })
    void aRefusalSaysWhy(String source, String target, String reason) {
        assertThat(new Connector(Sketch.soil()).refusal(source, target).orElseThrow())
                .contains(reason);
    }

    @Test
    void anAllowedLinkNeverMakesDirectFeedbackOrOverfillsAModulator() {
        for (int seed = 0; seed < 12; seed++) {
            RandomEdits edits = new RandomEdits(seed);
            Graph graph = edits.graphAfter(15);
            long before = forbidden(graph);
            for (Component source : graph.components()) {
                for (Component target : graph.components()) {
                    assertThat(forbidden(edits.link(graph, source.id(), target.id())))
                            .as("seed %d, %s to %s", seed, source, target)
                            .isLessThanOrEqualTo(before);
                }
            }
        }
    }

    private static long forbidden(Graph graph) {
        return WellFormedness.check(graph).stream()
                .filter(problem -> Set.of("direct-feedback", "too-many-inputs", "parameter-ring")
                        .contains(problem.code()))
                .count();
    }
}
