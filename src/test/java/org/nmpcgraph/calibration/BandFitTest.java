package org.nmpcgraph.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.evidence.KnownSystem;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.model.Uncertainty;

/** Bands from made-up forecasts, whose errors depend on the horizon alone. */
class BandFitTest {
    private static final int ROWS = 600;
    private static final FitProblem PROBLEM = UsableHistory.of(
                    KnownSystem.TANK.graph(), KnownSystem.TANK.history(1, ROWS))
            .problem();
    private static final Scale SCALE = PROBLEM.scaleOf(0);

    @Test
    void errorsThatDoNotGrowAreNotExpectedTo() {
        Uncertainty band = bandOf(horizon -> 0.3);

        assertThat(band.errorAt(1) / SCALE.spread()).isCloseTo(0.3, withinPercentage(0.1));
        assertThat(band.errorAt(10 * ROWS)).isCloseTo(band.errorAt(1), withinPercentage(0.1));
    }

    @Test
    void errorsThatGrowAreExpectedToGoOnGrowing() {
        Uncertainty band = bandOf(horizon -> 0.1 * Math.sqrt(horizon));

        assertThat(band.errorAt(100) / band.errorAt(1)).isCloseTo(10, withinPercentage(5));
        assertThat(band.errorAt(2500) / band.errorAt(1)).isCloseTo(50, withinPercentage(10));
    }

    @Test
    void smallErrorsThatLastForManyShortEpisodesWidenTheBandFarAheadButNotAtFirst() {
        Uncertainty band = bandOf(horizon -> 0.02 * Math.signum(Math.sin(horizon / 4)));

        assertThat(band.errorAt(1) / SCALE.spread()).isCloseTo(0.02, withinPercentage(0.1));
        assertThat(band.errorAt(300) / band.errorAt(1)).isBetween(2.0, 5.0);
    }

    @Test
    void smallErrorsThatAreWhiteAreBelieved() {
        Uncertainty band = bandOf(horizon -> new SplittableRandom((long) horizon).nextBoolean() ? 0.02 : -0.02);

        assertThat(band.errorAt(300)).isCloseTo(band.errorAt(1), withinPercentage(0.1));
    }

    @Test
    void theErrorNeverFallsWithTheHorizon() {
        ErrorGrowth growth = ErrorGrowth.of(PROBLEM, 0, hindcasts(horizon -> horizon < 8 ? 0.1 : 8 / horizon));

        assertThat(growth.errors()).isSorted().hasSizeGreaterThan(3);
        assertThat(growth.power()).isZero();
    }

    @Test
    void theBandLiesBetweenTheErrorsOfTheTrialsAndThoseOfTheModel() {
        Uncertainty band = BandFit.of(PROBLEM, 0, hindcasts(horizon -> 0.4), hindcasts(horizon -> 0.1), level -> 1);

        assertThat(band.errorAt(5))
                .isStrictlyBetween(
                        bandOf(horizon -> 0.1).errorAt(5),
                        bandOf(horizon -> 0.4).errorAt(5));
    }

    @Test
    void aTrialThatFailedWildlyCountsAsOneThatWasTwiceAsFarOffAsTheModel() {
        List<Hindcast> seen = hindcasts(horizon -> 0.2);
        Uncertainty afterWild = BandFit.of(PROBLEM, 0, hindcasts(horizon -> 5), seen, level -> 1);
        Uncertainty afterPoor = BandFit.of(PROBLEM, 0, hindcasts(horizon -> 0.4), seen, level -> 1);
        Uncertainty afterFair = BandFit.of(PROBLEM, 0, hindcasts(horizon -> 0.3), seen, level -> 1);

        assertThat(afterWild.errorAt(5))
                .isCloseTo(afterPoor.errorAt(5), withinPercentage(0.1))
                .isGreaterThan(1.1 * afterFair.errorAt(5));
    }

    @Test
    void theBandIsNarrowAtTheLevelsWhereTheNoiseIsSmall() {
        List<Hindcast> forecasts = hindcasts(horizon -> 0.01);
        Uncertainty band = BandFit.of(PROBLEM, 0, forecasts, forecasts, Math::exp);
        double low = band.varianceAt(5, SCALE.toUser(-1), 0, 0);
        double high = band.varianceAt(5, SCALE.toUser(1), 0, 0);

        assertThat(high / low).isBetween(5.0, Math.exp(2));
        assertThat(Math.pow(band.errorAt(5), 2)).isStrictlyBetween(low, high);
    }

    @Test
    void changesAreDoubtedAsFarAsTheGraphHasFailedToBeatNoChange() {
        double close = bandOf(horizon -> 0.1).changeInDoubt();

        assertThat(close).isBetween(0.001, 0.02);
        assertThat(bandOf(horizon -> 0.3).changeInDoubt()).isCloseTo(9 * close, withinPercentage(0.1));
        assertThat(bandOf(horizon -> 5).changeInDoubt()).isEqualTo(0.85);
    }

    private static Uncertainty bandOf(DoubleUnaryOperator errorAtHorizon) {
        return BandFit.of(PROBLEM, 0, hindcasts(errorAtHorizon), hindcasts(errorAtHorizon), level -> 1);
    }

    private static List<Hindcast> hindcasts(DoubleUnaryOperator errorAtHorizon) {
        return IntStream.iterate(0, origin -> origin < ROWS, origin -> origin + 100)
                .mapToObj(origin -> new Hindcast(
                        origin,
                        new double[][] {
                            IntStream.range(origin + 1, ROWS)
                                    .mapToDouble(row ->
                                            PROBLEM.measured()[0][row] + errorAtHorizon.applyAsDouble(row - origin))
                                    .toArray()
                        },
                        true))
                .toList();
    }
}
