package org.nmpcgraph.evidence.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationListener.Decision;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.calibration.control.Progress;
import org.nmpcgraph.calibration.scoring.Fold;
import org.nmpcgraph.calibration.scoring.Scorecard;
import org.nmpcgraph.evidence.KnownSystem;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.Cistern;
import org.nmpcgraph.forecast.Forecaster;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.simulation.Stretch;
import org.nmpcgraph.model.statistics.Vectors;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;

class BacktesterTest {
    private static final Graph GRAPH = KnownSystem.SOIL.graph();
    private static final Table HISTORY = KnownSystem.SOIL.history(1, 200, 0.03, 0);
    private static final BacktestOptions TWICE =
            BacktestOptions.of(CalibrationOptions.defaults()).withCalibrations(2);

    @Test
    void theTrueGraphBeatsEveryBaselineWhileProgressRisesToTheEnd() {
        List<Double> fractions = new ArrayList<>();

        Backtest backtest = Backtester.run(GRAPH, HISTORY, TWICE, progress -> fractions.add(progress.fraction()));

        Backtest.Output level = backtest.outputs().get(0);
        assertThat(backtest.origins()).hasSize(12).startsWith("179");
        assertThat(level.byHorizon())
                .map(Backtest.Score::rowsAhead)
                .containsExactly("1", "2", "3-4", "5-8", "9-16", "17-32", "33-40");
        assertThat(level.overall().best()).isEqualTo(Contender.GRAPH);
        assertThat(level.conclusion()).matches("The graph forecasts Level with \\d+% less error than .*ARX.*");
        assertThat(level.inBand()).isGreaterThan(0.8);
        assertThat(fractions).isSorted().endsWith(1.0);
    }

    @Test
    void theLastValueErrsOnARampByItsSlopeTimesTheHorizon() {
        Backtest backtest = Backtester.run(
                KnownSystem.STATIC.graph(),
                withLevel(HISTORY.slice(0, 40), row -> 3 * row),
                TWICE.withCalibrations(1).withHorizon(2),
                CalibrationListener.SILENT);

        Backtest.Output level = backtest.outputs().get(0);
        assertThat(level.byHorizon().get(0).error(Contender.LAST_VALUE)).isCloseTo(3, within(1e-9));
        assertThat(level.byHorizon().get(1).error(Contender.LAST_VALUE)).isCloseTo(6, within(1e-9));
        assertThat(level.contenders()).doesNotContain(Contender.SEASONAL);
        assertThat(level.conclusion()).startsWith("A linear ARX model forecasts Level");
    }

    @Test
    void theLastSeasonIsRepeatedHoweverFarAhead() {
        Plan plan = planOf(withLevel(HISTORY.slice(0, 15), row -> row));
        assertThat(new Baselines(GRAPH, plan, CalibrationListener.SILENT)
                        .repeating(4)
                        .hindcasts()
                        .get(0)
                        .values()[0])
                .containsExactly(5, 6, 7, 8, 5, 6);
    }

    @Test
    void dailyRowsOfSeveralYearsRepeatTheirWeekIfThatServesBest() {
        int rows = 800;
        List<Column> columns = HISTORY.columns().stream()
                .map(own -> own.withValues(Vectors.of(rows, row -> row % 7)))
                .toList();
        Plan plan = planOf(new Table(Cistern.days(rows), columns));

        Optional<Scorecard> seasonal = new Baselines(GRAPH, plan, CalibrationListener.SILENT).seasonal(0);

        assertThat(seasonal.orElseThrow().errorOf(0)).isZero();
    }

    @Test
    void noForecastDependsOnAMeasurementAfterItsOrigin() {
        Table history = HISTORY.slice(0, 60);
        double[] level = history.column("Level").orElseThrow().values();
        Plan plan = planOf(history);
        Table altered = withLevel(history, row -> row > plan.spans().get(0).origin() ? -5 * level[row] : level[row]);

        assertThat(firstForecasts(altered)).isDeepEqualTo(firstForecasts(history));
    }

    @Test
    void countsTheMeasurementsInTheBandThatPredictWouldHaveGiven() {
        Table history = HISTORY.slice(0, 60);

        Recalibrations recalibrations = new Recalibrations(TWICE.calibration(), CalibrationListener.SILENT, 2);
        Model model = recalibrations.on(GRAPH, history.slice(0, 40)).model();
        Track track =
                Forecaster.from(model, history, 39).forecast().track("Level").orElseThrow();
        Table halfInside = withLevel(
                history, row -> row < 40 ? track.measured()[row] : track.high()[row] + (row % 2 == 0 ? 1e-6 : -1e-6));

        Fold round = new Fold(List.of(new Stretch(40, 60)), List.of(), List.of(new Fold.Span(39, 60, true)));
        Plan usual = planOf(halfInside);
        Plan plan = new Plan(usual.records(), usual.columns(), usual.targets(), List.of(round), 20);
        assertThat(Replay.of(GRAPH, plan, recalibrations).inBand()[0]).isEqualTo(0.5);
    }

    @Test
    void cancelEndsIt() {
        CalibrationListener impatient = new CalibrationListener() {
            private volatile Decision decision = Decision.CONTINUE;

            @Override
            public void onProgress(Progress progress) {
                decision = Decision.CANCEL;
            }

            @Override
            public Decision decision() {
                return decision;
            }
        };

        assertThatThrownBy(() -> Backtester.run(GRAPH, HISTORY, TWICE, impatient))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void unsuitableHistoriesAreRefusedInPlainWords() {
        assertThat(refusal(HISTORY.slice(0, 9))).contains("too few measurements", "9 rows");
        assertThat(refusal(withLevel(HISTORY, row -> 1))).contains("nothing to forecast");
        assertThat(refusal(withLevel(HISTORY, row -> row < 190 ? 1 : row))).contains("rows up to 179", "constant");
    }

    private static String refusal(Table history) {
        return assertThrows(
                        InputException.class, () -> Backtester.run(GRAPH, history, TWICE, CalibrationListener.SILENT))
                .getMessage();
    }

    private static Plan planOf(Table history) {
        Records records = Records.of(GRAPH, history);
        return Plan.of(GRAPH, records, Plan.outputsOf(GRAPH, records), TWICE.withCalibrations(1));
    }

    private static double[][] firstForecasts(Table history) {
        Plan plan = planOf(history);

        Recalibrations recalibrations = new Recalibrations(TWICE.calibration(), CalibrationListener.SILENT, 1);
        Baselines baselines = new Baselines(GRAPH, plan, CalibrationListener.SILENT);
        return Stream.of(Replay.of(GRAPH, plan, recalibrations).card(), baselines.linear(), baselines.repeating(1))
                .map(card -> card.hindcasts().get(0).values()[0])
                .toArray(double[][]::new);
    }

    private static Table withLevel(Table table, IntToDoubleFunction level) {
        double[] values =
                IntStream.range(0, table.rowCount()).mapToDouble(level).toArray();
        return new Table(
                table.time(),
                table.columns().stream()
                        .map(column -> column.name().equals("Level") ? column.withValues(values) : column)
                        .toList());
    }
}
