package org.nmpcgraph.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Made-up errors of the graph and of the null, row by row. */
class MatchTest {
    private static final int ROWS = 90;

    @Test
    void aSteadyLeadIsWonAndATieIsNot() {
        assertThat(match(row -> 0.05, row -> 0.7).isWonByFar()).isTrue();
        assertThat(match(row -> 0.7, row -> 0.05).isLostByFar()).isTrue();
        assertThat(match(row -> 1 + Math.sin(row), row -> 1 + Math.cos(row))).matches(tie -> !tie.won() && !tie.lost());
    }

    @Test
    void aBreakdownOnTheLatestRowsIsNoticed() {
        assertThat(match(row -> row < 60 ? 0.02 : 1, row -> 0.7).failsLately()).isTrue();
    }

    @Test
    void aTinyErrorThatGrowsIsNoBreakdownEvenBesideAnExactRival() {
        Match match = match(row -> row < 60 ? 0.002 : 0.02, row -> 1e-4);

        assertThat(match.ratio()).isGreaterThan(10);
        assertThat(match.failsLately()).isFalse();
    }

    @Test
    void aWrongEntryDoesNotSpoilGoodForecasts() {
        Match match = match(row -> row == 50 ? 10 : 0.05, row -> row == 50 ? 10 : 0.7);

        assertThat(match.error()).isCloseTo(0.05, within(0.01));
        assertThat(match.isWonByFar()).isTrue();
    }

    @Test
    void aConstantOutputIsNotJudged() {
        assertThat(Match.of(errors(row -> 0.01), errors(row -> 0))).isEmpty();
    }

    private static Match match(IntToDoubleFunction own, IntToDoubleFunction ofNull) {
        return Match.of(errors(own), errors(ofNull)).orElseThrow();
    }

    private static double[] errors(IntToDoubleFunction atRow) {
        return IntStream.range(0, ROWS).mapToDouble(atRow).toArray();
    }
}
