package org.nmpcgraph.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import javafx.application.Application;
import javafx.stage.Stage;
import org.nmpcgraph.ui.Studio;

/** Times fresh processes from their launch until the start screen has been rendered. It needs a display. */
public final class StartupBenchmark {
    private static final int RUNS = 5;

    /** Opens the real window, renders it, reports the processor time so far, and ends. */
    public static final class FirstFrame extends Studio {
        @Override
        public void start(Stage stage) {
            super.start(stage);
            stage.getScene().snapshot(null);
            System.out.println(ProcessHandle.current()
                    .info()
                    .totalCpuDuration()
                    .orElseThrow()
                    .toMillis());
            Runtime.getRuntime().halt(0);
        }
    }

    private StartupBenchmark() {}

    public static void main(String[] args) throws IOException {
        if (args.length > 0) {
            Application.launch(FirstFrame.class);
            return;
        }
        ProcessBuilder launch = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                StartupBenchmark.class.getName(),
                "window");
        launch.environment().put("NMPC_HOME", Files.createTempDirectory("nmpc").toString());
        double[] wall = new double[RUNS];
        double[] processor = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long began = System.nanoTime();
            String report = launch.start().inputReader().readLine();
            if (report == null) {
                throw new IllegalStateException("The window did not open. Is there a display?");
            }
            wall[run] = (System.nanoTime() - began) / 1e9;
            processor[run] = Long.parseLong(report) / 1e3;
        }
        Arrays.sort(wall);
        Arrays.sort(processor);
        System.out.printf(
                Locale.ROOT,
                "Start screen after %.2f s, with %.2f s of processor time (medians of %d)%n",
                wall[RUNS / 2],
                processor[RUNS / 2],
                RUNS);
    }
}
