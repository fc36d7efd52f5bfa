package org.nmpcgraph.graph.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sketch;

class WellFormednessTest {
    private static Sketch sound() {
        return new Sketch().driver("Rain").follows("soak", "Rain").measured("Level", "soak");
    }

    private static Parameter ranged(String name, String input, double min, double max) {
        return Parameter.of(name, name).withInput(input).withRange(new Range(min, max));
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments(
                        "missing-input",
                        "c",
                        sound().follows("c", null).follows("d", "c").measured("Y", "d")),
                arguments("missing-input", "m", sound().modulator("m", "Rain").measured("Y", "m")),
                arguments("too-few-inputs", "s", sound().summator("s", "Rain").measured("Y", "s")),
                arguments(
                        "too-many-inputs",
                        "m",
                        sound().driver("Sun")
                                .modulator("m", "Rain", "Sun", "Level")
                                .measured("Y", "m")),
                arguments(
                        "repeated-input",
                        "s",
                        sound().summator("s", "soak", "-Level").measured("Y", "s")),
                arguments(
                        "direct-feedback",
                        "c",
                        sound().follows("c", "Z").measured("Y", "c").latent("Z", "Y")),
                arguments(
                        "direct-feedback",
                        "s",
                        sound().summator("s", "Rain", "s").measured("Y", "s")),
                arguments("unused-output", "d", sound().follows("c", "Rain").follows("d", "c")),
                arguments("no-source", "i", sound().buildsUp("i", "i").measured("Y", "i")),
                arguments("no-evidence", "c", sound().follows("c", "Rain").latent("Y", "c")),
                arguments(
                        "parameter-ring",
                        "A",
                        sound().measured("A", "B").measured("B", "A").measured("C", "B")),
                arguments("parameter-ring", "A", sound().measured("A", "A")),
                arguments("latent-driver", "H", sound().latent("H", null)),
                arguments("empty-range", "Y", sound().add(ranged("Y", "soak", 2, 2))),
                arguments(
                        "disjoint-ranges",
                        "Z",
                        sound().add(ranged("Y", "soak", 0, 1)).add(ranged("Z", "Level", 1, 2))),
                arguments("isolated-parameter", "Wind", sound().driver("Wind")),
                arguments(
                        "duplicate-name",
                        "twin",
                        sound().add(Parameter.of("twin", "Level").withInput("soak"))),
                arguments(
                        "loop-without-delay",
                        "c",
                        sound().summator("s", "Rain", "-c").measured("Y", "s").follows("c", "Y")));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultYieldsItsCodeAndNoOther(String code, String culprit, Sketch sketch) {
        assertThat(WellFormedness.check(sketch.graph())).singleElement().satisfies(problem -> {
            assertThat(problem.code()).isEqualTo(code);
            assertThat(problem.components()).contains(culprit);
        });
    }

    @Test
    void couplingsWithMemoryMayFeedThemselves() {
        Sketch sketch =
                sound().buildsUp("i", "Y").measured("Y", "i").reacts("d", "Z").measured("Z", "d");
        assertThat(WellFormedness.check(sketch.graph())).isEmpty();
    }

    @Test
    void theSoilGraphHasNoProblem() {
        assertThat(WellFormedness.check(Sketch.soil())).isEmpty();
    }

    @Test
    void everyErrorIsListedByNameAndWarningsDoNotBlock() {
        Graph graph = new Sketch()
                .driver("Wind")
                .driver("Rain")
                .follows("coupling-1", "Rain")
                .graph();
        assertThatThrownBy(() -> WellFormedness.require(graph))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("The synchronous coupling from Rain feeds nothing", "nothing-to-predict")
                .hasMessageNotContaining("Wind");
    }

    @Test
    void longChainsDoNotOverflowTheStack() {
        Sketch sketch = sound().measured("name0", "Level");
        for (int link = 1; link < 20_000; link++) {
            sketch.measured("name" + link, "name" + (link - 1));
        }
        assertThat(WellFormedness.check(sketch.graph())).isEmpty();
        assertThat(WellFormedness.check(Sketch.stores(4_000))).isEmpty();
    }
}
