package org.nmpcgraph.benchmark;

import java.io.BufferedWriter;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.read.TableReader;
import org.nmpcgraph.series.read.options.ReadOptions;

/** Times the reading of a million rows of a time and ten numbers, in several dialects. The first run is a cold one. */
public final class ReadingBenchmark {
    private static final int ROWS = 1_000_000;
    private static final int COLUMNS = 10;

    private ReadingBenchmark() {}

    public static void main(String[] args) throws IOException {
        DoubleFunction<String> rounded = value -> Double.toString(Math.rint(value * 1e4) / 1e4);
        System.out.printf(
                Locale.ROOT, "Heap limit: %d MB%n", Runtime.getRuntime().maxMemory() >> 20);
        measure("ISO times, commas", ",", "uuuu-MM-dd'T'HH:mm", rounded);
        measure("the same with 17 digits", ",", "uuuu-MM-dd'T'HH:mm", Double::toString);
        measure(
                "German dates and decimal commas",
                ";",
                "dd.MM.uuuu HH:mm",
                value -> rounded.apply(value).replace('.', ','));
        measure("US dates, tabs", "\t", "M/d/uuuu h:mm a", rounded);
        measure("spaces", " ", "uuuu-MM-dd'T'HH:mm:ss'+01:00'", rounded);
    }

    private static void measure(String title, String separator, String timePattern, DoubleFunction<String> number)
            throws IOException {
        Path file = Files.createTempFile("reading", ".csv");
        try {
            write(file, separator, DateTimeFormatter.ofPattern(timePattern, Locale.US), number);
            long cpuBefore = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            long before = System.nanoTime();
            Table table = TableReader.read(file, ReadOptions.AUTOMATIC).table();
            double seconds = (System.nanoTime() - before) / 1e9;
            double cpuSeconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpuBefore) / 1e9;
            System.out.printf(
                    Locale.ROOT,
                    "%-34s %4d MB, %,d rows of %d: %5.2f s (%.2f s on the reading thread)%n",
                    title,
                    Files.size(file) >> 20,
                    table.rowCount(),
                    table.columns().size(),
                    seconds,
                    cpuSeconds);
        } finally {
            Files.delete(file);
        }
    }

    private static void write(Path file, String separator, DateTimeFormatter times, DoubleFunction<String> number)
            throws IOException {
        Random random = new Random(1);
        String[] cells = random.doubles(10_000)
                .mapToObj(share -> number.apply(1000 * share))
                .toArray(String[]::new);
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write("time");
            for (int column = 0; column < COLUMNS; column++) {
                out.write(separator + "series" + column);
            }
            for (int row = 0; row < ROWS; row++) {
                out.write("\n" + times.format(LocalDateTime.of(2020, 1, 1, 0, 0).plusMinutes(row)));
                for (int column = 0; column < COLUMNS; column++) {
                    out.write(separator + cells[random.nextInt(cells.length)]);
                }
            }
        }
    }
}
