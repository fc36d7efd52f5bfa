package org.nmpcgraph.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.calibration.Stretch;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.series.Clock;

class HeldBackSeriesTest {
    private static final int ROWS = 124;
    private static final List<Stretch> STRETCHES = IntStream.range(0, 6)
            .mapToObj(index -> new Stretch(4 + 20 * index, 24 + 20 * index))
            .toList();

    @Test
    void joiningTheEndsOfAStretchIsNoSkill() {
        double[] walk =
                KnownSystem.unrelated(1, ROWS, 1).column("Level").orElseThrow().values();
        IntToDoubleFunction joinedUp = row -> {
            int before = 3 + 20 * ((row - 4) / 20);
            double slope = before + 21 < ROWS ? (walk[before + 21] - walk[before]) / 21 : 0;
            return walk[row] - walk[before] - slope * (row - before);
        };

        Skill skill = skill(Clock.NUMBER, row -> walk[row], joinedUp).orElseThrow();

        assertThat(skill.rival()).isEqualTo(NaiveGuess.STRAIGHT_LINE);
        assertThat(skill.ratio()).isCloseTo(1, within(1e-9));
        assertThat(skill.grade()).isEqualTo(Skill.Grade.POOR);
    }

    @Test
    void aSeasonalSeriesHasToBeatItsLastSeason() {
        Skill skill = skill(Clock.MONTHS, row -> Math.sin(row * Math.PI / 6) + 0.001 * row, row -> 0.5)
                .orElseThrow();

        assertThat(skill.rival()).isEqualTo(NaiveGuess.LAST_SEASON);
        assertThat(skill.grade()).isEqualTo(Skill.Grade.POOR);
    }

    @Test
    void aBreakdownInTheLatestStretchIsNoticed() {
        Skill skill =
                skill(Clock.NUMBER, Math::sin, row -> row < 104 ? 0.02 : 1).orElseThrow();

        assertThat(skill.failsLately()).isTrue();
        assertThat(skill.grade()).isEqualTo(Skill.Grade.FAIR);
    }

    @Test
    void oneWrongEntryDoesNotSpoilGoodForecasts() {
        Skill skill = skill(Clock.NUMBER, row -> row == 110 ? 10 : Math.sin(row), row -> row == 110 ? 10 : 0.05)
                .orElseThrow();

        assertThat(skill.grade()).isEqualTo(Skill.Grade.GOOD);
    }

    @Test
    void aConstantOutputIsNotJudged() {
        assertThat(skill(Clock.NUMBER, row -> 0, row -> 0.01)).isEmpty();
    }

    private static Optional<Skill> skill(Clock clock, IntToDoubleFunction measured, IntToDoubleFunction error) {
        double[] errors = rows(row -> row < 4 ? Double.NaN : error.applyAsDouble(row));
        return new HeldBackSeries(
                        Parameter.of("Level", "Level"), clock, rows(row -> row), rows(measured), errors, STRETCHES)
                .skill();
    }

    private static double[] rows(IntToDoubleFunction value) {
        return IntStream.range(0, ROWS).mapToDouble(value).toArray();
    }
}
