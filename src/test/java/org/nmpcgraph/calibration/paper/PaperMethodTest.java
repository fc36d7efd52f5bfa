package org.nmpcgraph.calibration.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.nmpcgraph.calibration.paper.Example.column;
import static org.nmpcgraph.calibration.paper.Example.table;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nmpcgraph.calibration.Calibration;
import org.nmpcgraph.calibration.Calibrator;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationListener.Decision;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.calibration.control.Method;
import org.nmpcgraph.calibration.control.Progress;
import org.nmpcgraph.calibration.control.ProgressFeed;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.calibration.fitting.BestSoFar;
import org.nmpcgraph.calibration.problem.History;
import org.nmpcgraph.calibration.scoring.RollingOrigins;
import org.nmpcgraph.function.MonotoneFunction;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.graph.RandomEdits;
import org.nmpcgraph.graph.Sketch;
import org.nmpcgraph.graph.rules.Problem;
import org.nmpcgraph.graph.rules.WellFormedness;
import org.nmpcgraph.model.simulation.Constants;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.Table;

class PaperMethodTest {
    private static final int ROWS = 160;
    private static final CalibrationOptions PAPER =
            CalibrationOptions.defaults().withMethod(Method.PAPER);

    private static final Graph STORE = new Sketch()
            .driver("In")
            .follows("inflow", "In")
            .follows("outflow", "Out")
            .summator("net", "inflow", "-outflow")
            .buildsUp("store", "net")
            .measured("Out", "store")
            .graph();

    /** What a store that loses a fifth of its content each row makes of {@link #input}, in closed form. */
    private static final DoubleUnaryOperator STORED = time -> response(0.3, time) + response(0.11, time);

    private static double input(double time) {
        return Math.sin(0.3 * time) + Math.sin(0.11 * time);
    }

    private static double inputRate(double time) {
        return 0.3 * Math.cos(0.3 * time) + 0.11 * Math.cos(0.11 * time);
    }

    private static double response(double frequency, double time) {
        return Math.sin(frequency * time - Math.atan2(frequency, 0.2)) / Math.hypot(frequency, 0.2);
    }

    private record Case(String name, Graph graph, DoubleUnaryOperator output) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Case> cases() {
        return Stream.of(
                new Case("a measured store", STORE, STORED),
                new Case("blanks", STORE, time -> time % 7 < 3 ? Double.NaN : STORED.applyAsDouble(time)),
                new Case(
                        "a sum of integrals",
                        new Sketch()
                                .driver("In")
                                .buildsUp("filling", "In")
                                .buildsUp("draining", "Out")
                                .summator("store", "filling", "-draining")
                                .measured("Out", "store")
                                .graph(),
                        STORED),
                new Case(
                        "a latent store",
                        new Sketch()
                                .driver("In")
                                .follows("outflow", "store")
                                .summator("net", "In", "-outflow")
                                .buildsUp("store", "net")
                                .follows("gauge", "store")
                                .measured("Out", "gauge")
                                .graph(),
                        STORED),
                new Case(
                        "a differential coupling",
                        new Sketch()
                                .driver("In")
                                .reacts("change", "In")
                                .measured("Out", "change")
                                .graph(),
                        time -> Math.exp(2 * inputRate(time))),
                new Case(
                        "a loop without delay",
                        new Sketch()
                                .driver("In")
                                .follows("feedback", "Out")
                                .summator("excess", "In", "-feedback")
                                .follows("answer", "excess")
                                .measured("Out", "answer")
                                .graph(),
                        time -> Math.exp(input(time) / 2)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void learnsAndForecasts(Case system) {
        Calibration calibration =
                calibrate(system.graph(), history(system.output()), PAPER, CalibrationListener.SILENT);

        assertThat(calibration.summary().error()).isLessThan(0.1);
        assertThat(calibration.summary().heldOutError()).isLessThan(0.15);
    }

    @Test
    void theTrialHasNotSeenItsStretch() {
        Calibration honest = calibrate(STORE, history(STORED), PAPER, CalibrationListener.SILENT);
        int from = honest.ensemble().origins().first().unseen().get(0).from();
        // The same values backwards leave the standard scores of the earlier rows as they were.
        Table reversed = history(time -> STORED.applyAsDouble(time < from ? time : from + ROWS - 1 - time));

        Calibration misled = calibrate(STORE, reversed, PAPER, CalibrationListener.SILENT);

        assertThat(misled.ensemble().lead().first().constants().toVector())
                .containsExactly(honest.ensemble().lead().first().constants().toVector());
        assertThat(misled.summary().heldOutError()).isGreaterThan(0.5);
    }

    @Test
    void theSeedDecidesAndTheThreadsDoNot() {
        double[] alone = constantsWith(PAPER.withThreads(1));

        assertThat(constantsWith(PAPER.withThreads(3))).containsExactly(alone);
        assertThat(constantsWith(PAPER.withSeed(2))).isNotEqualTo(alone);
    }

    @Test
    void streamsAFallingErrorOverItsShareOfTheBar() throws InterruptedException {
        List<Progress> reports = new CopyOnWriteArrayList<>();
        try (Workers workers = new Workers(PAPER, reports::add)) {
            ProgressFeed feed = new ProgressFeed(workers, reports::add);
            History history = History.of(STORE, history(STORED));
            new PaperMethod(
                            RollingOrigins.of(history, 1),
                            1,
                            workers,
                            feed,
                            new BestSoFar(history.plainProblem(), feed))
                    .fit();
            // The feed paces its reports, so the last state shows only after a pause.
            for (int before = reports.size(); reports.size() == before; Thread.sleep(10)) {
                feed.advance(0);
            }
        }

        List<Double> errors = reports.stream().map(Progress::totalError).toList();
        assertThat(errors).isSortedAccordingTo((one, other) -> Double.compare(other, one));
        assertThat(errors.get(errors.size() - 1)).isLessThan(errors.get(0) / 5);
        assertThat(reports.get(reports.size() - 1).fraction()).isCloseTo(0.85, within(1e-9));
    }

    @Test
    void stopKeepsTheBestSoFar() {
        Calibration atOnce = calibrate(STORE, history(STORED), PAPER, after(0, Decision.STOP_AND_KEEP));
        Calibration later = calibrate(STORE, history(STORED), PAPER, after(2 * ROWS, Decision.STOP_AND_KEEP));

        assertThat(atOnce.summary().stoppedEarly()).isTrue();
        assertThat(later.summary().stoppedEarly()).isTrue();
        assertThat(later.summary().error()).isLessThan(atOnce.summary().error() / 2);
    }

    @Test
    void cancelLeavesNothing() {
        assertThatThrownBy(() -> calibrate(STORE, history(STORED), PAPER, after(ROWS, Decision.CANCEL)))
                .isInstanceOf(CancellationException.class);
    }

    static Stream<Graph> randomGraphs() {
        return IntStream.iterate(1, seed -> seed + 1)
                .mapToObj(seed -> new RandomEdits(seed).graphAfter(12))
                .filter(graph -> WellFormedness.check(graph).stream().noneMatch(Problem::isError))
                .limit(6);
    }

    @ParameterizedTest(name = "graph {index}")
    @MethodSource("randomGraphs")
    void anyWellFormedGraphEndsWithFiniteMonotoneFunctions(Graph graph) {
        Random random = new Random(1);
        Table noise = table(graph.parameters().stream()
                .map(Parameter::columnName)
                .distinct()
                .map(name -> column(name, random.doubles(12).toArray()))
                .toArray(Column[]::new));

        Calibration calibration = calibrate(graph, noise, PAPER, CalibrationListener.SILENT);

        Constants constants = calibration.ensemble().lead().latest().constants();
        assertThat(Arrays.stream(constants.toVector())).allMatch(Double::isFinite);
        assertThat(constants.functions()).allMatch(MonotoneFunction::isMonotone);
        assertThat(calibration.summary().error()).isFinite();
    }

    private static double[] constantsWith(CalibrationOptions options) {
        return calibrate(STORE, history(STORED), options, CalibrationListener.SILENT)
                .ensemble()
                .lead()
                .latest()
                .constants()
                .toVector();
    }

    private static CalibrationListener after(int polls, Decision decision) {
        AtomicInteger count = new AtomicInteger();
        return new CalibrationListener() {
            @Override
            public void onProgress(Progress progress) {}

            @Override
            public Decision decision() {
                return count.incrementAndGet() > polls ? decision : Decision.CONTINUE;
            }
        };
    }

    private static Table history(DoubleUnaryOperator output) {
        return table(sampled("In", PaperMethodTest::input), sampled("Out", output));
    }

    private static Column sampled(String name, DoubleUnaryOperator series) {
        return column(
                name, IntStream.range(0, ROWS).asDoubleStream().map(series).toArray());
    }

    private static Calibration calibrate(
            Graph graph, Table table, CalibrationOptions options, CalibrationListener listener) {
        try (Workers workers = new Workers(options, listener)) {
            return Calibrator.calibrate(graph, table, options, workers, new ProgressFeed(workers, listener));
        }
    }
}
