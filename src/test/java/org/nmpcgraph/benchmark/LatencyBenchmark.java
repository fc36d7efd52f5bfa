package org.nmpcgraph.benchmark;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationListener.Decision;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.calibration.control.Method;
import org.nmpcgraph.calibration.control.Progress;
import org.nmpcgraph.evidence.GraphEvaluation;
import org.nmpcgraph.evidence.KnownSystem;
import org.nmpcgraph.evidence.WarmUp;
import org.nmpcgraph.series.Table;

/**
 * How long a user waits for the first point of the error chart, for the model after Stop, and for the end after Cancel.
 * Each figure is the worst of several runs on the soil graph, with the button pressed at different moments. The first
 * line includes the first calibration of the process, which follows a rehearsal as it does in the window. System
 * properties: {@code rows}, and {@code unrehearsed}.
 */
public final class LatencyBenchmark {
    private static final List<Double> PRESSED_AFTER_SECONDS = List.of(0.1, 0.3, 0.8, 2.0);
    private static final String LINE = "%-9s%8s%14s%14s%14s";

    private final DoubleSummaryStatistics firstPoints = new DoubleSummaryStatistics();
    private final Table history;
    private final Method method;

    private LatencyBenchmark(Table history, Method method) {
        this.history = history;
        this.method = method;
    }

    public static void main(String[] args) {
        Runs.printMachine();
        if (!Boolean.getBoolean("unrehearsed")) {
            WarmUp.run();
        }
        Runs.print(LINE, "method", "rows", "first point", "Stop", "Cancel");
        for (int rows : Runs.rows()) {
            Table history = Runs.history(KnownSystem.SOIL, rows, Runs.NOISE);
            for (Method method : Method.values()) {
                LatencyBenchmark benchmark = new LatencyBenchmark(history, method);
                String stop = worst(benchmark.waitsAfter(Decision.STOP_AND_KEEP));
                String cancel = worst(benchmark.waitsAfter(Decision.CANCEL));
                Runs.print(LINE, Runs.nameOf(method), rows, worst(benchmark.firstPoints), stop, cancel);
            }
        }
    }

    private static String worst(DoubleSummaryStatistics seconds) {
        return seconds.getCount() == 0
                ? "not measured"
                : String.format(Locale.ROOT, "%.0f ms", 1000 * seconds.getMax());
    }

    /** Leaves out the runs that ended before the button was pressed. */
    private DoubleSummaryStatistics waitsAfter(Decision decision) {
        return PRESSED_AFTER_SECONDS.stream()
                .mapToDouble(pressed -> secondsOfRun(decision, pressed) - pressed)
                .filter(wait -> wait >= 0)
                .summaryStatistics();
    }

    private double secondsOfRun(Decision decision, double pressed) {
        ErrorLog log = new ErrorLog();
        CalibrationListener user = new CalibrationListener() {
            @Override
            public void onProgress(Progress progress) {
                log.note(progress.totalError());
            }

            @Override
            public Decision decision() {
                return log.seconds() < pressed ? Decision.CONTINUE : decision;
            }
        };
        try {
            GraphEvaluation.run(
                    KnownSystem.SOIL.graph(),
                    history,
                    CalibrationOptions.defaults().withMethod(method),
                    user);
            return log.seconds();
        } catch (CancellationException cancelled) {
            return log.seconds();
        } finally {
            log.secondsTo(Double.POSITIVE_INFINITY).ifPresent(firstPoints);
        }
    }
}
