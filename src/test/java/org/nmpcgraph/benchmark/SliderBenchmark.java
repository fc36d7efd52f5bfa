package org.nmpcgraph.benchmark;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.nmpcgraph.calibration.control.CalibrationListener;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.evidence.GraphEvaluation;
import org.nmpcgraph.evidence.KnownSystem;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.UserFolder;
import org.nmpcgraph.files.reading.DataSource;
import org.nmpcgraph.forecast.scenario.Scenario;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.read.Reading;
import org.nmpcgraph.series.read.options.ReadOptions;
import org.nmpcgraph.ui.ScriptedFilePicker;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Desktop;
import org.nmpcgraph.ui.common.Dialogs;
import org.nmpcgraph.ui.common.Theme;
import org.nmpcgraph.ui.document.Dataset;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.editor.GraphEditor;
import org.nmpcgraph.ui.prediction.PredictionPanel;

/**
 * Times a move of a driver's slider up to the pixels of the whole redrawn scene, with the canvas above the Prediction
 * tab, in software and with no display. The last fifth of the rows is forecast, beside the future as it is in the data
 * and two saved scenarios. System property: {@code rows}.
 */
public final class SliderBenchmark {
    private static final int MOVES = 100;
    private static final int WIDTH = 1440;
    private static final int HEIGHT = 800;
    private static final String LINE = "%8s%14s%16s%16s%16s";

    private final WritableImage pixels = new WritableImage(WIDTH, HEIGHT);
    private final PredictionPanel panel;
    private final Scene scene;
    private volatile CompletableFuture<Long> arrival = new CompletableFuture<>();

    private SliderBenchmark(Document document) {
        Theme.LIGHT.apply();
        Workspace workspace = new Workspace();
        Stage owner = new Stage();
        Desktop desktop = new Desktop(new Dialogs(owner), new ScriptedFilePicker(), UserFolder.ofThisUser());
        Action unused = new Action("", () -> {});
        panel = new PredictionPanel(workspace, desktop, unused, unused);
        panel.setPrefHeight(340);
        scene = new Scene(new BorderPane(GraphEditor.on(workspace).canvas(), null, null, panel, null), WIDTH, HEIGHT);
        scene.getStylesheets().add(Theme.commonStylesheet());
        panel.prospectProperty().subscribe(shown -> shown.ifPresent(any -> arrival.complete(System.nanoTime())));
        workspace.open(document);
    }

    public static void main(String[] args) {
        System.setProperty("glass.platform", "Monocle");
        System.setProperty("monocle.platform", "Headless");
        System.setProperty("prism.order", "sw");
        System.setProperty("java.awt.headless", "true");
        System.setProperty("rows", System.getProperty("rows", "1000,10000"));
        Platform.startup(() -> {});
        Runs.printMachine();
        Runs.print(LINE, "rows", "first move", "median", "90th percentile", "of it forecast");
        for (int rows : Runs.rows()) {
            Document document = calibrated(rows);
            onFx(() -> new SliderBenchmark(document)).measure(rows);
        }
        Platform.exit();
    }

    private void measure(int rows) {
        arrival.join();
        onFx(() -> scene.snapshot(pixels));
        Platform.runLater(() -> scene.getRoot().lookupAll(".questions .toggle-button").stream()
                .map(ToggleButton.class::cast)
                .filter(page -> page.getText().startsWith("What if"))
                .forEach(ToggleButton::fire));
        onFx(() -> scene.snapshot(pixels));
        double[] toForecast = new double[MOVES];
        double[] toPixels = new double[MOVES];
        for (int move = 0; move < MOVES; move++) {
            int position = move + 1;
            arrival = new CompletableFuture<>();
            long began = System.nanoTime();
            Platform.runLater(() -> ((Slider) scene.lookup("#what-if .slider")).setValue(position));
            toForecast[move] = (arrival.join() - began) / 1e9;
            onFx(() -> scene.snapshot(pixels));
            toPixels[move] = Runs.secondsSince(began);
        }
        Runs.print(
                LINE,
                rows,
                millis(toPixels[0]),
                quantile(toPixels, 0.5),
                quantile(toPixels, 0.9),
                quantile(toForecast, 0.5));
    }

    private static Document calibrated(int rows) {
        Table all = Runs.history(KnownSystem.SOIL, rows, Runs.NOISE);
        Arrays.fill(all.column("Level").orElseThrow().values(), rows * 4 / 5, rows, Double.NaN);
        Graph graph = KnownSystem.SOIL.graph();
        CalibratedModel model =
                GraphEvaluation.run(graph, all, CalibrationOptions.defaults(), CalibrationListener.SILENT);
        DataSource source = new DataSource(Path.of("soil.csv"), ReadOptions.AUTOMATIC, new Reading(all, List.of()));
        return Document.of(graph)
                .withData(Dataset.of(List.of(source)))
                .withModel(Optional.of(new LastModel(model, Optional.empty())))
                .withScenarios(List.of(rainTimes("Dry", 0.7), rainTimes("Wet", 1.3)));
    }

    private static Scenario rainTimes(String name, double factor) {
        return Scenario.AS_IN_DATA.named(name).with("Rain", plan -> plan.withScale(factor));
    }

    private static <T> T onFx(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, Platform::runLater).join();
    }

    private static String quantile(double[] seconds, double share) {
        return millis(Arrays.stream(seconds).sorted().toArray()[(int) (share * seconds.length)]);
    }

    private static String millis(double seconds) {
        return Math.round(1000 * seconds) + " ms";
    }
}
