package org.nmpcgraph.graph.words;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmpcgraph.graph.Coupling;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.graph.Variant;

class SentencesTest {
    private final Graph soil = Sketch.soil();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            INTEGRATIVE  | PLUS_PLUS  | The higher A, the faster B grows.
            INTEGRATIVE  | PLUS_MINUS | The higher A, the faster B falls.
            INTEGRATIVE  | MINUS_PLUS | The lower A, the faster B grows.
            SYNCHRONOUS  | PLUS_MINUS | The higher A, the lower B.
            SYNCHRONOUS  | MINUS_PLUS | The lower A, the higher B.
            DIFFERENTIAL | PLUS_PLUS  | The faster A grows, the higher B.
            DIFFERENTIAL | MINUS_PLUS | The faster A falls, the higher B.
            """)
    void eachCouplingHasItsSentence(Coupling.Kind kind, Variant variant, String sentence) {
        assertThat(Sentences.of("A", kind, variant, "B")).isEqualTo(sentence);
    }

    @Test
    void unnamedOutputsAreFollowedToTheNearestParameters() {
        assertThat(Sentences.of(soil, "coupling-1")).isEqualTo("The higher Rain, the faster Moisture grows.");
        assertThat(Sentences.of(soil, "operator-2"))
                .isEqualTo("The higher Rain, the faster Moisture grows."
                        + " The higher Evaporation, the faster Moisture falls. The influences add up.");
        assertThat(Sentences.of(soil, "coupling-2"))
                .isEqualTo("The higher the net effect of Evaporation and Rain, the faster Moisture grows.");
    }

    @Test
    void ofSeveralWaysToAParameterTheShortestIsTold() {
        Graph spilling = new Sketch()
                .driver("Rain")
                .follows("water", "Rain")
                .modulator("spill", "water", "Soil")
                .summator("net", "-spill", "water")
                .buildsUp("fill", "net")
                .measured("Soil", "fill")
                .graph();

        assertThat(Sentences.of(spilling, "water")).isEqualTo("The higher Rain, the faster Soil grows.");
        assertThat(Sentences.ofInput(spilling, "spill", 0)).isEqualTo("The higher Rain, the faster Soil falls.");
    }

    @Test
    void aLooseCouplingStillReads() {
        assertThat(Sentences.of(new Sketch().follows("c", null).graph(), "c"))
                .isEqualTo("The higher its input, the higher its output.");
    }

    @Test
    void labelsShowOnlyIdsThatSomeoneChose() {
        assertThat(Labels.of(soil, "operator-1")).isEqualTo("the modulator from Sun and Moisture to Evaporation");
        assertThat(Labels.of(Sketch.stores(1), "in1"))
                .isEqualTo("the synchronous coupling \"in1\" from Store 0 to Store 1");
    }
}
