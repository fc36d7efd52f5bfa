package org.nmpcgraph.benchmark;

import java.util.Arrays;
import java.util.Locale;
import org.nmpcgraph.calibration.Calibration;
import org.nmpcgraph.calibration.Calibrator;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.calibration.control.Method;
import org.nmpcgraph.calibration.control.ProgressFeed;
import org.nmpcgraph.calibration.control.Workers;
import org.nmpcgraph.evidence.KnownSystem;
import org.nmpcgraph.series.Table;

/** What the engine's benchmarks share: their data, their way to calibrate, and their way to print. */
final class Runs {
    /** As a share of the output's standard deviation. */
    static final double NOISE = 0.05;

    private static final long SEED = 1;

    private Runs() {}

    static Table history(KnownSystem system, int rows, double noise) {
        return system.history(SEED, rows, noise, 0);
    }

    /** Up to a model with its bands, without the test of each link. */
    static Calibration calibrate(KnownSystem system, Table history, Method method, CalibrationListener listener) {
        CalibrationOptions options = CalibrationOptions.defaults().withMethod(method);
        try (Workers workers = new Workers(options, listener)) {
            return Calibrator.calibrate(system.graph(), history, options, workers, new ProgressFeed(workers, listener));
        }
    }

    /** The sizes of history to try: the system property {@code rows}, a list with commas. */
    static int[] rows() {
        return Arrays.stream(System.getProperty("rows", "1000,10000,100000").split(","))
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }

    static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    static void printMachine() {
        Runtime runtime = Runtime.getRuntime();
        print(
                "Java %s, %d cores, heap limit %d MB",
                Runtime.version(), runtime.availableProcessors(), runtime.maxMemory() >> 20);
    }

    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
