package org.nmpcgraph.benchmark;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.control.MenuBar;
import javafx.stage.Stage;
import org.nmpcgraph.ui.Studio;

/** Times fresh processes from their launch to the rendered start screen, and on to the menus. It needs a display.
 * With the system property {@code jar} they start from the one jar that users have, and not from the class path. */
public final class StartupBenchmark {
    private static final int RUNS = 5;
    private static final List<String> MILESTONES = List.of("Start screen", "Menus and editor");

    /** Opens the real window, and reports the processor time so far at each milestone. */
    public static final class Reporting extends Studio {
        @Override
        public void start(Stage stage) {
            super.start(stage);
            report(stage);
            MenuBar bar = (MenuBar) stage.getScene().lookup(".menu-bar");
            bar.getMenus()
                    .subscribe(() -> Platform.runLater(() -> {
                        report(stage);
                        Runtime.getRuntime().halt(0);
                    }));
        }

        private static void report(Stage stage) {
            stage.getScene().snapshot(null);
            System.out.println(ProcessHandle.current()
                    .info()
                    .totalCpuDuration()
                    .orElseThrow()
                    .toMillis());
        }
    }

    private StartupBenchmark() {}

    public static void main(String[] args) throws IOException {
        if (args.length > 0) {
            Application.launch(Reporting.class);
            return;
        }
        ProcessBuilder launch = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                classPath(),
                StartupBenchmark.class.getName(),
                "window");
        launch.environment().put("NMPC_HOME", Files.createTempDirectory("nmpc").toString());
        double[][] wall = new double[MILESTONES.size()][RUNS];
        double[][] processor = new double[MILESTONES.size()][RUNS];
        for (int run = 0; run < RUNS; run++) {
            long began = System.nanoTime();
            BufferedReader reports = launch.start().inputReader();
            for (int milestone = 0; milestone < MILESTONES.size(); milestone++) {
                String report = Objects.requireNonNull(reports.readLine(), "No window opened. Is there a display?");
                wall[milestone][run] = (System.nanoTime() - began) / 1e9;
                processor[milestone][run] = Long.parseLong(report) / 1e3;
            }
        }
        for (int milestone = 0; milestone < MILESTONES.size(); milestone++) {
            System.out.printf(
                    Locale.ROOT,
                    "%s after %.2f s, with %.2f s of processor time (medians of %d)%n",
                    MILESTONES.get(milestone),
                    median(wall[milestone]),
                    median(processor[milestone]),
                    RUNS);
        }
    }

    private static String classPath() {
        String jar = System.getProperty("jar");
        String own = System.getProperty("java.class.path");
        return jar == null ? own : jar + File.pathSeparator + own.split(File.pathSeparator, 2)[0];
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
