package org.nmpcgraph.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.nmpcgraph.calibration.Calibration;
import org.nmpcgraph.calibration.control.Method;
import org.nmpcgraph.evidence.KnownSystem;
import org.nmpcgraph.function.Scale;
import org.nmpcgraph.model.statistics.Errors;
import org.nmpcgraph.series.Table;

/**
 * The time to equal error of the default method, the paper's method and {@link LibraryFit}, each on all cores.
 *
 * <p>The error is that of the free run over the history, and its marks are multiples of the error that the true system
 * has, which is the noise. The two methods are timed by their progress reports, which lag by some 20 ms; the library
 * is timed at every point that it tries, and starts afresh until it has met all marks or used up its time.
 */
public final class MethodsBenchmark {
    private static final List<KnownSystem> SYSTEMS = List.of(KnownSystem.SOIL, KnownSystem.CASCADE, KnownSystem.SPRING);
    private static final List<Double> MARKS = List.of(3.0, 1.5, 1.1, 1.02);
    private static final int ROWS = 1000;
    private static final int WARM_UP_ROWS = 400;
    private static final double LIBRARY_SECONDS = 20;
    private static final String LINE = "%-9s%-12s%s%13s%10s";

    private MethodsBenchmark() {}

    public static void main(String[] args) {
        Runs.printMachine();
        for (KnownSystem system : SYSTEMS) {
            warmUp(system);
        }
        Runs.print("Seconds until the error is within a multiple of the noise, on %d rows", ROWS);
        Runs.print(
                LINE,
                "system",
                "method",
                cells(MARKS.stream().map(mark -> mark + " x").toList()),
                "least error",
                "ran for");
        SYSTEMS.forEach(MethodsBenchmark::race);
    }

    private static void warmUp(KnownSystem system) {
        Table history = Runs.history(system, WARM_UP_ROWS, Runs.NOISE);
        Runs.calibrate(system, history, Method.PAPER, progress -> {});
        new LibraryFit(Runs.calibrate(system, history, Method.DEFAULT, progress -> {}), error -> {}).fitFromNewStart();
    }

    private static void race(KnownSystem system) {
        Table history = Runs.history(system, ROWS, Runs.NOISE);
        double[] measured = level(history);
        double noise = Errors.rootMeanSquare(Errors.between(measured, level(Runs.history(system, ROWS, 0))))
                / Scale.of(measured).spread();
        Calibration reference = time(system, history, Method.DEFAULT, noise);
        time(system, history, Method.PAPER, noise);

        ErrorLog log = new ErrorLog();
        LibraryFit library = new LibraryFit(reference, log::note);
        while (log.leastError() > noise * MARKS.get(MARKS.size() - 1) && log.seconds() < LIBRARY_SECONDS) {
            library.fitFromNewStart();
        }
        print(system, "hipparchus", log, noise);
    }

    private static double[] level(Table history) {
        return history.column("Level").orElseThrow().values();
    }

    private static Calibration time(KnownSystem system, Table history, Method method, double noise) {
        ErrorLog log = new ErrorLog();
        Calibration calibration = Runs.calibrate(system, history, method, progress -> log.note(progress.totalError()));
        log.note(calibration.summary().error());
        print(system, Runs.nameOf(method), log, noise);
        return calibration;
    }

    private static void print(KnownSystem system, String method, ErrorLog log, double noise) {
        List<String> times = MARKS.stream()
                .map(mark -> log.secondsTo(mark * noise))
                .map(MethodsBenchmark::time)
                .toList();
        Runs.print(
                LINE,
                Runs.nameOf(system),
                method,
                cells(times),
                decimal(log.leastError() / noise) + " x",
                decimal(log.seconds()));
    }

    private static String time(OptionalDouble seconds) {
        return seconds.isPresent() ? decimal(seconds.getAsDouble()) : "never reached";
    }

    private static String decimal(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }

    private static String cells(List<String> texts) {
        return texts.stream().map("%15s"::formatted).collect(Collectors.joining());
    }
}
