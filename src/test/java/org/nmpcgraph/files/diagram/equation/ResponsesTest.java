package org.nmpcgraph.files.diagram.equation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResponsesTest {
    private static final Responses RESPONSES =
            new Responses(Map.of(Key.of("share"), 0.2, Key.of("loss"), -3.0), Map.of(Key.of("falling"), Effect.LOWERS));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            XMILE  | (goal - x) / share                    | -
            XMILE  | x * (1 - share)                       | +
            XMILE  | x * loss                              | -
            XMILE  | -x^2                                  | -
            XMILE  | share ^ X                             | -
            XMILE  | y / "x"[north, 2] {per head}          | -
            XMILE  | 2.5e-1 * EXP(-x)                      | -
            XMILE  | IF y > 1 AND NOT z THEN x ELSE 0      | +
            XMILE  | IF x > 1 THEN y ELSE 0                | ?
            XMILE  | x * (1 - y)                           | ?
            XMILE  | x / (x + y)                           | ?
            XMILE  | x / INIT(x)                           | +
            XMILE  | LOOKUP(falling, x)                    | -
            XMILE  | x + * (                               | ?
            VENSIM | MAX(0, wanted level - x) * y          | -
            VENSIM | ZIDZ(y, x)                            | -
            VENSIM | falling(1 / x)                        | +
            VENSIM | IF THEN ELSE(y :AND: z, -x, :NA:)     | -
            VENSIM | INTEG(y - x, x)                       | -
            VENSIM | own macro(x)                          | ?
            """)
    void theDirectionIsGivenOnlyWhereItIsPlain(Dialect dialect, String equation, String expected) {
        Effect effect = effectOfX(equation, dialect);
        assertThat(effect.plain() ? effect.sign().symbol() : "?").isEqualTo(expected);
    }

    @Test
    void smoothingIsADelay() {
        assertThat(effectOfX("2 * SMTH1(x, 4)", Dialect.XMILE).delayed()).isTrue();
    }

    @Test
    void anEquationTooDeepToFollowStillNamesItsCauses() {
        for (String equation : List.of("(".repeat(50_000) + "x" + ")".repeat(50_000), "x" + " + 1".repeat(50_000))) {
            assertThat(effectOfX(equation, Dialect.XMILE)).isEqualTo(Effect.UNCLEAR);
        }
    }

    private static Effect effectOfX(String equation, Dialect dialect) {
        return RESPONSES
                .of(ExpressionParser.parse(equation, dialect, Key::of))
                .effects()
                .get(Key.of("x"));
    }
}
