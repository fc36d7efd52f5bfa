package org.nmpcgraph.benchmark;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.Method;
import org.nmpcgraph.evidence.KnownSystem;
import org.nmpcgraph.series.Records;
import org.nmpcgraph.series.Table;

/** How the time and memory of a calibration grow with the number of records, beside one record of as many rows. */
public final class RecordsBenchmark {
    private static final int ROWS = 150;

    private RecordsBenchmark() {}

    public static void main(String[] args) {
        measure(20, ROWS);
        System.out.println("records  rows each  seconds  megabytes");
        for (int[] size : new int[][] {{20, ROWS}, {200, ROWS}, {1, 200 * ROWS}}) {
            System.out.println(measure(size[0], size[1]));
        }
    }

    private static String measure(int count, int rows) {
        Map<String, Table> byName = new LinkedHashMap<>();
        IntStream.range(0, count)
                .forEach(record -> byName.put("run " + record, KnownSystem.SOIL.history(record + 1, rows, 0.05, 0)));
        Table table = new Records("run", byName).table();
        long began = System.nanoTime();
        Runs.calibrate(KnownSystem.SOIL, table, Method.DEFAULT, CalibrationListener.SILENT);
        double seconds = Runs.secondsSince(began);
        try (HeapWatch heap = new HeapWatch(1 + (long) (100 * seconds))) {
            Runs.calibrate(KnownSystem.SOIL, table, Method.DEFAULT, CalibrationListener.SILENT);
            return String.format(Locale.ROOT, "%7d%11d%9.1f%11.0f", count, rows, seconds, heap.peakMegabytes());
        }
    }
}
