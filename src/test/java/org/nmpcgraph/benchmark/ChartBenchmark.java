package org.nmpcgraph.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.LongStream;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.image.WritableImage;
import org.jfree.data.Range;
import org.nmpcgraph.forecast.Forecast;
import org.nmpcgraph.forecast.Track;
import org.nmpcgraph.graph.Parameter;
import org.nmpcgraph.picture.chart.ChartStyle;
import org.nmpcgraph.picture.chart.ForecastChart;
import org.nmpcgraph.picture.chart.Outlook;
import org.nmpcgraph.series.Column;
import org.nmpcgraph.series.TimeAxis;
import org.nmpcgraph.ui.common.ChartView;
import org.nmpcgraph.ui.common.Theme;

/** Times a zoom step of the forecast chart up to its rendered pixels, in software and with no display. */
public final class ChartBenchmark {
    private static final int FRAMES = 40;
    private static final int WIDTH = 1140;
    private static final int HEIGHT = 300;

    private ChartBenchmark() {}

    public static void main(String[] args) {
        System.setProperty("glass.platform", "Monocle");
        System.setProperty("monocle.platform", "Headless");
        System.setProperty("prism.order", "sw");
        System.setProperty("java.awt.headless", "true");
        Platform.startup(() -> {
            Theme.LIGHT.apply();
            List.of(1_000, 100_000, 1_000_000).forEach(ChartBenchmark::measure);
            Runtime.getRuntime().halt(0);
        });
    }

    private static void measure(int rows) {
        ForecastChart chart = new ForecastChart(noisyOutlook(rows), ChartStyle.LIGHT);
        Scene scene = new Scene(new ChartView(chart), WIDTH, HEIGHT);
        WritableImage pixels = new WritableImage(WIDTH, HEIGHT);
        double[] millis = new double[FRAMES];
        double[] busy = new double[FRAMES];
        for (int frame = -FRAMES; frame < FRAMES; frame++) {
            double inset = -0.01 * Math.floorMod(frame, FRAMES);
            double busyBefore = processorMillis();
            long began = System.nanoTime();
            chart.show(Range.expand(chart.extent(), inset, inset));
            scene.snapshot(pixels);
            millis[Math.max(0, frame)] = (System.nanoTime() - began) / 1e6;
            busy[Math.max(0, frame)] = processorMillis() - busyBefore;
        }
        Arrays.sort(millis);
        Arrays.sort(busy);
        System.out.printf(
                Locale.ROOT,
                "%,9d rows: %.1f ms a frame, with %.1f ms of processor time (medians)%n",
                rows,
                millis[FRAMES / 2],
                busy[FRAMES / 2]);
    }

    private static double processorMillis() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return LongStream.of(threads.getAllThreadIds())
                        .map(threads::getThreadCpuTime)
                        .sum()
                / 1e6;
    }

    /** Hourly values with a daily cycle, so that every pixel column has a tall stroke to fill. */
    private static Outlook noisyOutlook(int rows) {
        Random random = new Random(1);
        int origin = rows * 4 / 5;
        Track track = new Track(
                Parameter.of("level", "Level"),
                Column.blank(rows),
                new double[rows],
                Column.blank(rows),
                Column.blank(rows));
        for (int row = 0; row < rows; row++) {
            double value = 3 * Math.sin(20.0 * row / rows) + Math.sin(2 * Math.PI * row / 24);
            track.value()[row] = value;
            if (row <= origin) {
                track.measured()[row] = value + 0.3 * random.nextGaussian();
            } else {
                track.low()[row] = value - 0.5;
                track.high()[row] = value + 0.5;
            }
        }
        TimeAxis time = TimeAxis.ofCalendar(
                "time", LongStream.range(0, rows).map(hour -> hour * 3_600_000).toArray(), false);
        return new Outlook(new Forecast(time, origin, List.of(track), new boolean[rows], List.of()), track);
    }
}
