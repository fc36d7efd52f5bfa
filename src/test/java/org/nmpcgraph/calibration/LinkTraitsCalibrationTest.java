package org.nmpcgraph.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.calibration.control.Method;
import org.nmpcgraph.calibration.control.ProgressFeed;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.calibration.fitting.DelaySearch;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.evidence.GraphEvaluation;
import org.nmpcgraph.fault.InputException;
import org.nmpcgraph.files.json.JsonReader;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.files.model.ModelJson;
import org.nmpcgraph.forecast.Forecaster;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.graph.Delay;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Meaning;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.graph.WaveDrivers;
import org.nmpcgraph.graph.edit.LinkPatterns;
import org.nmpcgraph.graph.edit.LinkTrait;
import org.nmpcgraph.model.Member;
import org.nmpcgraph.model.Model;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.TimeAxis;

/** Calibrations of links that are delayed, straight, gradual or driven by the calendar, on data with slow noise. */
class LinkTraitsCalibrationTest {
    private static final int ROWS = 300;
    private static final Graph INSTANT = new Sketch()
            .driver("Cause")
            .follows("in", "Cause")
            .measured("Effect", "in")
            .graph();
    private static final Graph STORE = new Sketch()
            .driver("Cause")
            .follows("in", "Cause")
            .follows("out", "Effect")
            .summator("net", "in", "-out")
            .buildsUp("fill", "net")
            .measured("Effect", "fill")
            .graph();

    private static double[] wandering(long seed, double memory, int rows) {
        Random random = new Random(seed);
        double[] values = new double[rows];
        for (int row = 1; row < rows; row++) {
            values[row] = memory * values[row - 1] + Math.sqrt(1 - memory * memory) * random.nextGaussian();
        }
        return values;
    }

    private static double[] noisy(int rows, IntToDoubleFunction signal) {
        double[] slow = wandering(7, 0.9, rows);
        double[] quick = wandering(8, 0, rows);
        return IntStream.range(0, rows)
                .mapToDouble(row -> signal.applyAsDouble(row) + 0.1 * slow[row] + 0.05 * quick[row])
                .toArray();
    }

    private static Table daily(double[] cause, double[] effect) {
        long[] millis = IntStream.range(0, cause.length)
                .mapToLong(day -> day * 86_400_000L)
                .toArray();
        return new Table(
                TimeAxis.ofCalendar("date", millis, false),
                List.of(new Column("Cause", "", cause), new Column("Effect", "", effect)));
    }

    private static double late(double[] values, int row, int rows) {
        return values[Math.max(0, row - rows)];
    }

    private static Calibration calibrate(Graph graph, Table table, CalibrationOptions options) {
        CalibrationListener deaf = progress -> {};
        try (Workers workers = new Workers(options, deaf)) {
            return Calibrator.calibrate(graph, table, options, workers, new ProgressFeed(workers, deaf));
        }
    }

    private static Calibration calibrate(Graph graph, Table table) {
        return calibrate(graph, table, CalibrationOptions.defaults());
    }

    private static Map<String, Double> delays(Graph graph, Table table) {
        CalibrationListener deaf = progress -> {};
        try (Workers workers = new Workers(CalibrationOptions.defaults(), deaf)) {
            return DelaySearch.settle(
                            History.of(LinkPatterns.delayed(graph, "in", Delay.LEARNED), table),
                            workers,
                            new ProgressFeed(workers, deaf))
                    .plainProblem()
                    .network()
                    .scaling()
                    .learnedDelays();
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0, 17", "0.9, 0", "0.9, 3", "0.9, 23"})
    void aPlantedDelayIsFoundAheadOfAStore(double memory, int planted) {
        double[] cause = wandering(1, memory, ROWS);
        double[] level = new double[ROWS];
        for (int row = 1; row < ROWS; row++) {
            level[row] = 0.8 * level[row - 1] + 0.2 * (late(cause, row, planted) + late(cause, row - 1, planted));
        }
        assertThat(delays(STORE, daily(cause, noisy(ROWS, row -> level[row]))).get("in"))
                .isCloseTo(planted, within(0.5));
    }

    @Test
    void bothSidesOfAValleyLearnOneDelay() {
        double[] cause = wandering(2, 0.3, ROWS);
        Table table = daily(cause, noisy(ROWS, row -> Math.abs(late(cause, row, 11))));
        assertThat(delays(LinkPatterns.valley(INSTANT, "in"), table).values()).containsExactly(11.0, 11.0);
    }

    @Test
    void aValleysSidesDoNotGrowHugeAndCancel() {
        double[] cause = wandering(2, 0.3, ROWS);
        Table table = daily(cause, noisy(ROWS, row -> Math.abs(cause[row])));
        MonotoneFunction rising = calibrate(LinkPatterns.valley(INSTANT, "in"), table)
                .model()
                .lead()
                .function("in");
        assertThat(rising.value(2, 0) - rising.value(0, 0)).isBetween(1.8, 3.0);
        assertThat(rising.value(0, 0) - rising.value(-2, 0)).isLessThan(1);
    }

    @Test
    void anUnrelatedDriverGetsNoDelay() {
        long delayed = IntStream.range(20, 30)
                .filter(seed -> delays(INSTANT, daily(wandering(seed, 0.8, ROWS), noisy(ROWS, row -> 0)))
                                .get("in")
                        > 0)
                .count();
        assertThat(delayed).isLessThanOrEqualTo(1);
    }

    @Test
    void aLearnedDelayIsSaidSavedAndForecastFromTheDriversPast() {
        double[] cause = wandering(3, 0, 130);
        double[] effect = noisy(130, row -> 2 * late(cause, row, 4));
        Arrays.fill(effect, 120, 130, Double.NaN);
        Graph graph = LinkPatterns.delayed(INSTANT, "in", Delay.LEARNED);
        Table table = daily(cause, effect);

        CalibratedModel calibrated = GraphEvaluation.run(graph, table, CalibrationOptions.defaults(), progress -> {});
        Model reread = ModelJson.read(JsonReader.parse(JsonWriter.write(ModelJson.write(calibrated)), "model"))
                .model();

        assertThat(calibrated.assessment().reasons()).contains("Cause acts after about 4 days (4 rows).");
        assertThat(Meaning.of(reread.graph())).isEqualTo(Meaning.of(graph)).isNotEqualTo(Meaning.of(INSTANT));
        double[] forecast =
                Forecaster.of(reread, table).forecast().tracks().get(0).value();
        for (int row = 120; row < 130; row++) {
            assertThat(forecast[row]).isCloseTo(2 * cause[row - 4], within(0.4));
        }
    }

    @Test
    void aStraightLinkStaysStraightOnCurvedData() {
        double[] cause = wandering(4, 0.5, 1000);
        Table table = daily(cause, noisy(1000, row -> Math.exp(cause[row])));
        Model model =
                calibrate(LinkTrait.STRAIGHT.switched(INSTANT, "in"), table).model();
        for (Member member : model.members()) {
            MonotoneFunction line = member.function("in");
            double rise = line.value(2, 0) - line.value(-2, 0);
            assertThat(rise).isGreaterThan(1);
            assertThat(line.value(0, 0) - line.value(-2, 0)).isCloseTo(rise / 2, within(0.01 * rise));
        }
    }

    @Test
    void twoHiddenStagesFollowASlowResponse() {
        double[] cause = wandering(5, 0.7, ROWS);
        double[] first = new double[ROWS];
        double[] second = new double[ROWS];
        for (int row = 1; row < ROWS; row++) {
            first[row] = first[row - 1] + 0.15 * (cause[row] - first[row - 1]);
            second[row] = second[row - 1] + 0.15 * (first[row - 1] - second[row - 1]);
        }
        Table table = daily(cause, noisy(ROWS, row -> 3 * second[row]));
        assertThat(calibrate(LinkPatterns.withStages(INSTANT, "in", 2), table)
                        .summary()
                        .error())
                .isLessThan(0.15);
    }

    @Test
    void aGraphWithWaveDriversLearnsAnyPhaseAWeekdayProfileAndAFallingTrend() {
        int rows = 800;
        double[] byWeekday = {0, 0.6, -0.8, -1, 0.5, 0, 0.2};
        double[] cause = wandering(6, 0.5, rows);
        double[] effect = noisy(
                rows,
                day -> cause[day] / 2
                        + Math.cos(2 * Math.PI * (day - 200) / 365.25)
                        + byWeekday[day % 7]
                        - day / 400.0);
        Graph graph = WaveDrivers.withSeason(INSTANT, "Effect");
        assertThat(calibrate(graph, daily(cause, effect)).summary().error()).isLessThan(0.15);
    }

    @Test
    void thePapersMethodNamesWhatItCannotDo() {
        Graph graph = LinkPatterns.gradual(LinkPatterns.delayed(INSTANT, "in", new Delay.Given(2)), "in");
        Table table = daily(wandering(1, 0, 50), wandering(2, 0, 50));
        assertThatThrownBy(() ->
                        calibrate(graph, table, CalibrationOptions.defaults().withMethod(Method.PAPER)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("\"in\"")
                .hasMessageContaining("acts gradually and acts after a delay");
    }
}
