package org.nmpcgraph.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.calibration.control.Progress;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.evidence.Finding;
import org.nmpcgraph.evidence.GraphEvaluation;
import org.nmpcgraph.evidence.Situation;
import org.nmpcgraph.evidence.Verdict;
import org.nmpcgraph.evidence.WarmUp;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.forecast.Forecaster;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.model.Equations;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.model.Systems;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;

/** What the user hears from a calibration, and what they can do to it. */
class CalibratorTest {
    private static final Table HISTORY = Systems.store().history(Equations.times(80, 1), 0.05, 1);

    private static CalibratedModel calibrate(Graph graph, Table table, CalibrationListener listener) {
        return GraphEvaluation.run(graph, table, CalibrationOptions.defaults(), listener);
    }

    private static Graph withSecondDriver() {
        return new Sketch()
                .driver("Inflow")
                .driver("Other")
                .follows("in", "Inflow")
                .follows("more", "Other")
                .follows("out", "Level")
                .summator("net", "in", "more", "-out")
                .buildsUp("fill", "net")
                .measured("Level", "fill")
                .graph();
    }

    private static Table withOther(DoubleUnaryOperator ofInflow) {
        double[] values = Arrays.stream(HISTORY.column("Inflow").orElseThrow().values())
                .map(ofInflow)
                .toArray();
        return new Table(
                HISTORY.time(),
                Stream.concat(HISTORY.columns().stream(), Stream.of(new Column("Other", "", values)))
                        .toList());
    }

    @Test
    void theErrorFallsAndEndsAtThatOfTheModelReturned() {
        List<Progress> heard = new ArrayList<>();

        double returned =
                calibrate(Systems.storeGraph(), HISTORY, heard::add).summary().error();

        assertThat(heard.stream().map(Progress::fraction).toList())
                .isSorted()
                .startsWith(0.0)
                .endsWith(1.0);
        assertThat(heard.stream()
                        .map(Progress::totalError)
                        .takeWhile(error -> error != returned)
                        .toList())
                .isNotEmpty()
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(heard.get(heard.size() - 1).errorByParameter().get("Level"))
                .isEqualTo(returned)
                .isLessThan(0.07);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 300})
    void stopKeepsAModelThatForecasts(int checkpoints) {
        CalibratedModel stopped = calibrate(
                Systems.storeGraph(), HISTORY, new Countdown(CalibrationListener.Decision.STOP_AND_KEEP, checkpoints));

        assertThat(stopped.summary().stoppedEarly()).isTrue();
        assertThat(stopped.assessment().verdict()).isEqualTo(Verdict.UNDETERMINED);
        Track level = Forecaster.from(stopped.model(), HISTORY, 60)
                .forecast()
                .tracks()
                .get(0);
        assertThat(level.low()[70]).isLessThan(level.high()[70]);
    }

    @Test
    void theLastErrorsHeardAreThoseOfTheSummaryForEachOutput() {
        Situation.Example funnel = Situation.TRUE_GO_BETWEEN.example(1, 80);
        List<Progress> heard = new ArrayList<>();

        FitSummary summary =
                calibrate(funnel.graph(), funnel.history(), heard::add).summary();

        assertThat(heard.get(heard.size() - 1).errorByParameter())
                .hasSize(2)
                .isEqualTo(summary.outputs().stream()
                        .collect(Collectors.toMap(FitSummary.Output::id, FitSummary.Output::error)));
    }

    @Test
    void aRehearsalFitsAndThenStopsItself() {
        FitSummary summary = WarmUp.run().summary();

        assertThat(summary.stoppedEarly()).isTrue();
        assertThat(summary.error()).isLessThan(0.1);
    }

    @Test
    void aTimeLimitStopsLikeTheUser() {
        CalibrationOptions options = CalibrationOptions.defaults().withTimeLimit(Duration.ZERO);

        assertThat(GraphEvaluation.run(Systems.storeGraph(), HISTORY, options, CalibrationListener.SILENT)
                        .summary()
                        .stoppedEarly())
                .isTrue();
    }

    @Test
    void cancelGivesNoModel() {
        assertThatThrownBy(() -> calibrate(
                        Systems.storeGraph(), HISTORY, new Countdown(CalibrationListener.Decision.CANCEL, 50)))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aConstantDriverIsNamed() {
        FitSummary summary = calibrate(withSecondDriver(), withOther(inflow -> 7), CalibrationListener.SILENT)
                .summary();

        assertThat(summary.warnings())
                .contains("Other is constant in the data, so nothing can be learned about its effect.");
        assertThat(summary.error()).isLessThan(0.07);
    }

    @Test
    void twoDriversThatAreTheSameButForTheirUnitAreNamedAndOneIsNeeded() {
        CalibratedModel twins =
                calibrate(withSecondDriver(), withOther(inflow -> 32 + 1.8 * inflow), CalibrationListener.SILENT);

        assertThat(twins.summary().warnings())
                .contains("Inflow and Other move identically in the data, so their effects cannot be told apart.");
        assertThat(Stream.of("in", "more")
                        .map(link -> twins.assessment().link(link).orElseThrow().finding()))
                .containsExactlyInAnyOrder(Finding.SUPPORTED, Finding.FLAT);
    }

    @ParameterizedTest
    @CsvSource({"Level, 3, constant", "Level, NaN, nothing to calibrate on", "Inflow, NaN, Inflow"})
    void aColumnWithNothingToTeachIsRefusedByName(String column, double value, String cause) {
        assertThatThrownBy(() -> calibrate(
                        Systems.storeGraph(),
                        Systems.changed(HISTORY, column, (row, old) -> value),
                        CalibrationListener.SILENT))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(column, cause);
    }

    @Test
    void aGraphWithNothingToLearnIsStillJudged() {
        Graph identity = new Sketch()
                .driver("Inflow")
                .driver("Level")
                .summator("sum", "Inflow", "Level")
                .measured("Other", "sum")
                .graph();

        assertThat(calibrate(identity, withOther(inflow -> -inflow), CalibrationListener.SILENT)
                        .assessment()
                        .verdict())
                .isEqualTo(Verdict.REJECTED);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 6})
    void theShortestHistoriesGiveAModel(int rows) {
        Model model = calibrate(Systems.storeGraph(), HISTORY.slice(0, rows), CalibrationListener.SILENT)
                .model();

        assertThat(Forecaster.from(model, HISTORY.slice(0, rows + 1), rows - 1)
                        .forecast()
                        .tracks()
                        .get(0)
                        .high()[rows])
                .isFinite();
    }
}
