package org.nmpcgraph.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.calibration.FitProblem;
import org.nmpcgraph.calibration.Hindcast;
import org.nmpcgraph.calibration.UsableHistory;
import org.nmpcgraph.series.Clock;
import org.nmpcgraph.series.SimulatedRecord;

/** Made-up forecasts from six origins to the end, against the naive guesses. */
class HeldBackSeriesTest {
    private static final int ROWS = 150;
    private static final int FIRST_ORIGIN = 59;
    private static final FitProblem PROBLEM = UsableHistory.of(
                    KnownSystem.TANK.graph(), KnownSystem.TANK.history(1, ROWS))
            .problem();

    @FunctionalInterface
    private interface Forecasts {
        double at(int origin, int row);
    }

    @Test
    void noRivalSeesBeyondTheOrigin() {
        // Any guess that knew a later value would see the rise coming.
        IntToDoubleFunction lateRise = row -> 0.1 * Math.max(0, row - 135);

        Match far = skill(Clock.NUMBER, lateRise, (origin, row) -> 0, false).far();

        assertThat(far.ratio()).isCloseTo(1, within(1e-9));
        assertThat(far.values()).isEqualTo(ROWS - 1 - FIRST_ORIGIN);
    }

    @Test
    void holdingTheLastValueOfAWalkIsNoSkill() {
        double[] walk = new SimulatedRecord(1, ROWS).walk(0);

        Skill skill = skill(Clock.NUMBER, row -> 0.2 * walk[row], (origin, row) -> 0.2 * walk[origin], false);

        assertThat(skill.far().ratio()).isGreaterThanOrEqualTo(1);
        assertThat(skill.grade()).isIn(Skill.Grade.LEVEL, Skill.Grade.POOR);
    }

    @Test
    void aSeasonalSeriesHasToBeatItsSeasonAtTheSeasonsRealError() {
        double[] noise = new SimulatedRecord(1, ROWS).wander(0);
        IntToDoubleFunction seasonal = row -> Math.sin(row * Math.PI / 6) + 0.05 * noise[row];

        Skill skill = skill(Clock.MONTHS, seasonal, (origin, row) -> seasonal.applyAsDouble(row) + 0.5, false);

        assertThat(skill.far().isSeasonal()).isTrue();
        assertThat(skill.far().rivalError()).isBetween(0.04, 0.08);
        assertThat(skill.grade()).isEqualTo(Skill.Grade.POOR);
    }

    @Test
    void aBreakdownOnTheLatestRowsIsNoticed() {
        Skill skill =
                skill(Clock.NUMBER, row -> chirp(row), (origin, row) -> chirp(row) + (row < 120 ? 0.02 : 1), false);

        assertThat(skill.far().failsLately()).isTrue();
        assertThat(skill.grade()).isEqualTo(Skill.Grade.FAIR);
    }

    @Test
    void aTinyErrorThatGrowsIsNoBreakdownEvenBesideAnExactRival() {
        IntToDoubleFunction repeating = row -> Math.sin(row * Math.PI / 6) + 1e-4 * chirp(row);

        Match far = skill(
                        Clock.MONTHS,
                        repeating,
                        (origin, row) -> repeating.applyAsDouble(row) + (row < 120 ? 0.002 : 0.02),
                        false)
                .far();

        assertThat(far.ratio()).isGreaterThan(10);
        assertThat(far.failsLately()).isFalse();
    }

    @Test
    void anEntryThatWasLeftOutDoesNotSpoilGoodForecasts() {
        Skill skill = skill(
                Clock.NUMBER, row -> row == 110 ? Double.NaN : chirp(row), (origin, row) -> chirp(row) + 0.05, false);

        assertThat(skill.far().error()).isCloseTo(0.05, within(1e-9));
        assertThat(skill.grade()).isEqualTo(Skill.Grade.GOOD);
    }

    @Test
    void aRegulatedOutputIsJudgedByTheNextRowAlone() {
        Forecasts straying = (origin, row) -> chirp(row) + 0.05 * (row - origin);

        assertThat(skill(Clock.NUMBER, row -> chirp(row), straying, true).far().error())
                .isCloseTo(0.05, within(1e-9));
        assertThat(skill(Clock.NUMBER, row -> chirp(row), straying, false).far().error())
                .isGreaterThan(1);
    }

    @Test
    void aConstantOutputIsNotJudged() {
        assertThat(judge(Clock.NUMBER, row -> 0, (origin, row) -> 0.01, false)).isEmpty();
    }

    /** A wave with no season. */
    private static double chirp(int row) {
        return Math.sin(0.37 * row * row);
    }

    private static Skill skill(Clock clock, IntToDoubleFunction measured, Forecasts forecasts, boolean regulated) {
        return judge(clock, measured, forecasts, regulated).orElseThrow();
    }

    private static Optional<Skill> judge(
            Clock clock, IntToDoubleFunction measured, Forecasts forecasts, boolean regulated) {
        List<Hindcast> hindcasts = IntStream.iterate(FIRST_ORIGIN, origin -> origin < ROWS - 1, origin -> origin + 15)
                .mapToObj(origin ->
                        new Hindcast(origin, new double[][] {from(origin + 1, row -> forecasts.at(origin, row))}, true))
                .toList();
        FitProblem problem = PROBLEM.withMeasured(new double[][] {from(0, measured)});
        return new HeldBackSeries(problem, 0, clock, from(0, row -> row), hindcasts, regulated).skill();
    }

    private static double[] from(int first, IntToDoubleFunction value) {
        return IntStream.range(first, ROWS).mapToDouble(value).toArray();
    }
}
