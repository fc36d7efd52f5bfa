package org.nmpcgraph.benchmark;

import java.util.Locale;
import org.nmpcgraph.calibration.Calibration;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.Method;
import org.nmpcgraph.evidence.KnownSystem;
import org.nmpcgraph.series.Table;

/**
 * How the time and the peak live heap of a calibration grow with the rows of the soil graph. The heap is watched in a
 * second run, since that slows it. System properties: {@code rows}, and {@code method} (default or paper).
 */
public final class ScalingBenchmark {
    private static final int HEAP_SAMPLES = 60;

    private ScalingBenchmark() {}

    public static void main(String[] args) {
        Method method = Method.valueOf(System.getProperty("method", "default").toUpperCase(Locale.ROOT));
        Runs.printMachine();
        for (int run = 0; run < 2; run++) {
            calibrate(Runs.history(KnownSystem.SOIL, 1000, Runs.NOISE), method);
        }
        Runs.print("%8s%10s%12s%16s%8s", "rows", "seconds", "ms a row", "live heap, MB", "error");
        for (int rows : Runs.rows()) {
            Table history = Runs.history(KnownSystem.SOIL, rows, Runs.NOISE);
            long began = System.nanoTime();
            double error = calibrate(history, method).summary().error();
            double seconds = Runs.secondsSince(began);
            try (HeapWatch heap = new HeapWatch(1 + (long) (1000 * seconds / HEAP_SAMPLES))) {
                calibrate(history, method);
                Runs.print(
                        "%8d%10.2f%12.3f%16.1f%8.3f",
                        rows, seconds, 1000 * seconds / rows, heap.peakMegabytes(), error);
            }
        }
    }

    private static Calibration calibrate(Table history, Method method) {
        return Runs.calibrate(KnownSystem.SOIL, history, method, CalibrationListener.SILENT);
    }
}
