package org.nmpcgraph.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.calibration.scoring.Fold;
import org.nmpcgraph.calibration.scoring.Hindcast;
import org.nmpcgraph.calibration.scoring.Scorecard;
import org.nmpcgraph.graph.PlainGraphs;
import org.nmpcgraph.model.Uncertainty;
import org.nmpcgraph.series.SimulatedRecord;

/** Bands from made-up forecasts of a record. */
class BandFitTest {
    private static final int ROWS = 600;
    private static final History HISTORY = historyOf(row -> Math.sin(row / 9.0));

    @Test
    void errorsThatDoNotGrowAreNotExpectedTo() {
        Uncertainty band = bandOf(horizon -> 0.3);

        assertThat(band.errorAt(1)).isCloseTo(0.3, withinPercentage(0.1));
        assertThat(band.errorAt(10 * ROWS)).isCloseTo(0.3, withinPercentage(0.1));
    }

    @Test
    void errorsThatGrowAreExpectedToGoOnGrowing() {
        Uncertainty band = bandOf(horizon -> 0.02 * Math.sqrt(horizon));

        assertThat(band.errorAt(100) / band.errorAt(1)).isCloseTo(10, withinPercentage(5));
        assertThat(band.errorAt(2500) / band.errorAt(1)).isCloseTo(50, withinPercentage(10));
    }

    @Test
    void theErrorNeverFallsWithTheHorizon() {
        Uncertainty band = bandOf(horizon -> horizon < 8 ? 0.1 : 8 / horizon);

        assertThat(band.errors()).isSorted().hasSizeGreaterThan(3);
        assertThat(band.growth()).isZero();
    }

    @Test
    void theBandLiesMidwayBetweenTheErrorsOnUnseenAndOnSeenRows() {
        Uncertainty band = BandFit.of(
                cardOf(HISTORY, (horizon, measured) -> measured + 0.8),
                cardOf(HISTORY, (horizon, measured) -> measured + 0.2),
                0,
                HISTORY.measured(0));

        assertThat(band.errorAt(10)).isCloseTo(0.4, withinPercentage(0.1));
    }

    @Test
    void errorsThatLastAreToldFromFreshOnes() {
        assertThat(bandOf(horizon -> 0.3).correlations()[0]).isGreaterThan(0.95);
        assertThat(bandOf(horizon -> new SplittableRandom((long) horizon).nextGaussian())
                        .correlations()[0])
                .isLessThan(0.15);
    }

    @Test
    void errorsThatGrowWithTheLevelAreMeasuredInPercent() {
        History swinging = historyOf(row -> Math.exp(2 * Math.sin(row / 9.0)));
        SplittableRandom random = new SplittableRandom(1);

        Uncertainty band = bandOf(swinging, (horizon, measured) -> measured * Math.exp(0.1 * random.nextGaussian()));

        assertThat(band.scale().power()).isZero();
        assertThat(band.errorAt(100)).isCloseTo(0.1, withinPercentage(15));
    }

    private static History historyOf(IntToDoubleFunction output) {
        SimulatedRecord record = new SimulatedRecord(1, ROWS);
        record.column("X", record.wander(0));
        record.column("Y", output);
        return History.of(PlainGraphs.sum("Y", "X"), record.table());
    }

    private static Uncertainty bandOf(DoubleUnaryOperator errorAtHorizon) {
        return bandOf(HISTORY, (horizon, measured) -> measured + errorAtHorizon.applyAsDouble(horizon));
    }

    private static Uncertainty bandOf(History history, DoubleBinaryOperator forecast) {
        Scorecard card = cardOf(history, forecast);
        return BandFit.of(card, card, 0, history.measured(0));
    }

    private static Scorecard cardOf(History history, DoubleBinaryOperator forecast) {
        List<Hindcast> hindcasts = IntStream.iterate(0, origin -> origin < ROWS, origin -> origin + 100)
                .mapToObj(origin -> new Hindcast(new Fold.Span(origin, ROWS, true), new double[][] {
                    IntStream.range(origin + 1, ROWS)
                            .mapToDouble(row -> forecast.applyAsDouble(row - origin, history.measured(0)[row]))
                            .toArray()
                }))
                .toList();
        return new Scorecard(history, hindcasts);
    }
}
