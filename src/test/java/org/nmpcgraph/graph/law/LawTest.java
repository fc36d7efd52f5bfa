package org.nmpcgraph.graph.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Range;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.graph.rules.WellFormedness;

class LawTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        -x^2 | -9
        2^-x * 8 | 1
        x^ -1^2 * 6 | 2
        2^x^2 | 512
        x**2 − 1 | 8
        12 / x / 2 | 2
        1 - x - 1 | -3
        2 * -x^2 | -18
        +x × 1.5e2 | 450
        LN(exp(x)) + log10(100) | 5
        max(x, 4) - min(-x, sqrt(4)) | 7
        """)
    void readsAsMathematicsDoes(String text, double valueAtThree) {
        assertThat(Law.of(text).expression().valueWith(name -> 3)).isCloseTo(valueAtThree, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        k * (x + 1 | never closed at character 5
        k * x) | never opened at character 6
        2 x | an operator such as * is missing at character 3
        k * x + | a value is missing at character 7
        random(x) | but there is “random(” at character 1
        x > 1 | “>” is out of place at character 3
        x + "a" | is out of place at character 5
        max(x) | wrong number of arguments at character 1
        exp() + x | at character 1
        1e999 * x | too large at character 1
        k * y | a coupling has only the input x
        k * X | does not use the input x
        """)
    void aMistakeIsNamedWithItsPlace(String text, String message) {
        assertThat(Law.of(text).mistakeFor(1).orElseThrow()).hasMessageContaining(message);
    }

    @Test
    void lengthAndDepthAreLimited() {
        assertThat(Law.of("(".repeat(100_000) + "x").mistakeFor(1).orElseThrow())
                .hasMessageContaining("limit of 300");
        assertThat(Law.of("exp(".repeat(40) + "x" + ")".repeat(40))
                        .mistakeFor(1)
                        .orElseThrow())
                .hasMessageContaining("limit of 30 ");
    }

    @Test
    void noTextMakesReadingFail() {
        String[] pieces = {
            "x", "k", "2", ".", "e", "0x", "+", "-", "*", "/", "^", "(", ")", ",", " ", "max", "exp(", "!", "\"", "[",
            "é"
        };
        SplittableRandom random = new SplittableRandom(1);
        for (int count = 0; count < 20_000; count++) {
            String text = random.ints(random.nextInt(8), 0, pieces.length)
                    .mapToObj(piece -> pieces[piece])
                    .collect(Collectors.joining());
            assertThatCode(() -> Law.of(text).mistakeFor(1)).as(text).doesNotThrowAnyException();
        }
    }

    @Test
    void constantsAreGivenBoundedOrLearned() {
        Law law = Law.of("base + top * x / (half + x)").given("base", -2).with("half", new Range(0, 5));
        assertThat(law.learned()).containsExactly("top", "half");
        assertThat(law.textWith(name -> name.equals("base") ? -2 : 0.06412, 2))
                .isEqualTo("(-2) + 0.064 * x / (0.064 + x)");
        assertThat(law.withText("base * x").known()).containsOnlyKeys("base");
        assertThat(law.given("typo", 1).mistakeFor(1).orElseThrow()).hasMessageContaining("no constant “typo”");
    }

    @Test
    void unitsFollowFromTheParameters() {
        Graph graph = new Sketch()
                .driver("Dose")
                .as(own -> own.withUnit("mg/L"))
                .follows("hill", "Dose")
                .by("top * x^n / (half^n + x^n)")
                .follows("leak", "Level")
                .by("k * x")
                .summator("net", "hill", "-leak")
                .buildsUp("fill", "net")
                .by("x")
                .measured("Level", "fill")
                .as(own -> own.withUnit("m"))
                .follows("power", "Level")
                .by("a * x^b")
                .measured("Flow", "power")
                .graph();
        ConstantUnits units = new ConstantUnits(graph, "day");
        assertThat(List.of(
                        units.of("hill", "top"),
                        units.of("hill", "half"),
                        units.of("hill", "n"),
                        units.of("leak", "k"),
                        units.of("power", "a")))
                .containsExactly("m per day", "mg per L", "", "per day", "[Flow] per m^b");
    }

    @Test
    void theRulesCoverFormulasStartsAndDefinitions() {
        assertThat(codesOf(simple().by("k * x +").measured("B", "link"))).containsExactly("bad-formula");
        assertThat(codesOf(simple().by("-2 * x").measured("B", "link"))).containsExactly("formula-against-arrow");
        assertThat(codesOf(simple().by("x^2").measured("B", "link"))).isEmpty();
        assertThat(codesOf(simple().measured("B", "link").as(own -> own.withStart(0.0))))
                .containsExactly("misplaced-start");
        assertThat(codesOf(simple().measured("B", "link")
                        .modulator("product", "A", "B")
                        .by("x * y")
                        .latent("C", "product")))
                .isEmpty();
        assertThat(codesOf(simple().measured("B", "link")
                        .modulator("product", "A", "B")
                        .by("k * x * y")
                        .latent("C", "product")))
                .containsExactly("no-evidence");
        assertThat(codesOf(simple().measured("B", "link")
                        .modulator("product", "B", "D")
                        .by("x * y")
                        .follows("back", "product")
                        .by("x")
                        .latent("D", "back")))
                .contains("no-evidence");
    }

    private static Sketch simple() {
        return new Sketch().driver("A").follows("link", "A");
    }

    private static List<String> codesOf(Sketch sketch) {
        return WellFormedness.check(sketch.graph()).stream().map(Problem::code).toList();
    }
}
