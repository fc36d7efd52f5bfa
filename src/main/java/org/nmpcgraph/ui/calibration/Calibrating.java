package org.nmpcgraph.ui.calibration;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.calibration.FitSummary;
import org.nmpcgraph.calibration.control.CalibrationListener.Decision;
import org.nmpcgraph.calibration.control.CalibrationOptions;
import org.nmpcgraph.calibration.control.Progress;
import org.nmpcgraph.evidence.GraphEvaluation;
import org.nmpcgraph.evidence.WarmUp;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.reading.SavedReading;
import org.nmpcgraph.graph.Graph;
import org.nmpcgraph.graph.words.Numerals;
import org.nmpcgraph.picture.chart.ChartStyle;
import org.nmpcgraph.picture.chart.ErrorChart;
import org.nmpcgraph.series.Table;
import org.nmpcgraph.series.spelling.Counts;
import org.nmpcgraph.ui.calibration.CalibrationAttempt.Phase;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Background;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Fingerprint;
import org.nmpcgraph.ui.document.Panel;
import org.nmpcgraph.ui.document.Workspace;

/**
 * Calibrates the document as it was when the user asked. Editing may go on meanwhile, and then the model arrives out of
 * date; opening another document cancels.
 */
public final class Calibrating {
    private static final Duration BETWEEN_REDRAWS = Duration.millis(120);
    private static final AtomicBoolean REHEARSED = new AtomicBoolean();

    private final Workspace workspace;
    private final ObjectProperty<CalibrationAttempt> attempt = new SimpleObjectProperty<>(CalibrationAttempt.NONE);
    private final ObjectProperty<CalibrationOptions> options =
            new SimpleObjectProperty<>(CalibrationOptions.defaults());
    private final Timeline redraws = new Timeline(new KeyFrame(BETWEEN_REDRAWS, tick -> takeReports()));
    private final Background.Slot worker = new Background.Slot();
    private Consumer<Progress> onlooker = report -> {};
    private Watcher watcher = new Watcher(onlooker);

    public Calibrating(Workspace workspace) {
        this.workspace = workspace;
        redraws.setCycleCount(Animation.INDEFINITE);
        workspace.openingProperty().subscribe((before, after) -> abandon());
        workspace.documentProperty().subscribe(Calibrating::rehearseOnceThereIsData);
    }

    /** Not at launch, where it would slow the window down. */
    private static void rehearseOnceThereIsData(Document document) {
        if (document.data().table().isPresent() && REHEARSED.compareAndSet(false, true)) {
            Background.run(WarmUp::run, unused -> {}, unused -> {});
            // The first chart loads Java 2D and its fonts, which would otherwise stall the first click on Calibrate.
            Background.run(() -> new ErrorChart(List.of(), List.of(), ChartStyle.LIGHT), unused -> {}, unused -> {});
        }
    }

    public Action start() {
        return new Action("Calibrate", this::begin)
                .withIcon(Feather.PLAY)
                .withShortcut("Shortcut+R")
                .unless(obstacleProperty());
    }

    public Action stop() {
        return whileRunning(new Action("Stop and keep the best", this::keepTheBest)
                .withIcon(Feather.SQUARE)
                .withShortcut("Shortcut+PERIOD"));
    }

    public Action cancel() {
        return whileRunning(new Action("Cancel", () -> {
                    abandon();
                    workspace.messageProperty().set("Calibration cancelled");
                })
                .withIcon(Feather.X));
    }

    /** Ends a running calibration with no result. */
    public void abandon() {
        redraws.stop();
        worker.cancel();
        watcher.decide(Decision.CANCEL);
        attempt.set(CalibrationAttempt.NONE);
    }

    public ObjectProperty<CalibrationOptions> optionsProperty() {
        return options;
    }

    public ObservableValue<Boolean> runningProperty() {
        return attempt.map(CalibrationAttempt::isBusy);
    }

    /** It hears each report of later calibrations on their own threads, and so can hold them there. */
    void setOnlooker(Consumer<Progress> newOnlooker) {
        onlooker = newOnlooker;
    }

    /** How far the running calibration has come, above 0; and 0 while none runs. */
    public ObservableValue<Double> progressProperty() {
        return attempt.map(now -> now.isBusy() ? Math.max(0.01, now.fraction()) : 0);
    }

    ObservableValue<CalibrationAttempt> attemptProperty() {
        return attempt;
    }

    /** Why a calibration cannot begin; empty if it can. */
    ObservableValue<String> obstacleProperty() {
        return runningProperty()
                .flatMap(busy -> workspace
                        .documentProperty()
                        .map(document -> busy ? "A calibration is running." : Obstacles.of(workspace)));
    }

    private Action whileRunning(Action action) {
        return action.unless(attempt.map(now -> now.isBusy() ? "" : "No calibration is running."));
    }

    private void begin() {
        Graph graph = workspace.graph();
        Table table = workspace.document().data().table().orElseThrow();
        List<SavedReading> readings =
                SavedReading.forModel(workspace.document().data().sources());
        CalibrationOptions chosen = options.get();
        Watcher own = new Watcher(onlooker);
        watcher = own;
        attempt.set(CalibrationAttempt.begun(graph.outputs()));
        workspace.panelProperty().set(Panel.CALIBRATION);
        workspace.messageProperty().set("Calibrating…");
        redraws.play();
        worker.run(
                "Calibrating",
                () -> new LastModel(
                        GraphEvaluation.run(graph, table, chosen, own),
                        Optional.of(Fingerprint.of(graph, table)),
                        readings),
                this::succeed,
                this::fail);
    }

    private void keepTheBest() {
        watcher.decide(Decision.STOP_AND_KEEP);
        attempt.set(attempt.get().in(Phase.STOPPING));
    }

    private void takeReports() {
        List<Progress> reports = watcher.takeReports();
        if (!reports.isEmpty()) {
            attempt.set(attempt.get().with(reports));
        }
    }

    private void succeed(LastModel model) {
        redraws.stop();
        takeReports();
        workspace.setModel(model);
        attempt.set(attempt.get().in(Phase.FINISHED));
        long millis = attempt.get()
                .latest()
                .map(report -> report.elapsed().toMillis())
                .orElse(0L);
        FitSummary summary = model.calibrated().summary();
        int warnings = summary.warnings().size();
        workspace
                .messageProperty()
                .set((summary.stoppedEarly() ? "Stopped after " : "Calibrated in ")
                        + Numerals.rounded(millis / 1000.0, 2) + " s"
                        + (warnings == 0 ? "" : "; see " + Counts.of(warnings, "warning") + " under Calibration"));
        if (workspace.panelProperty().get() == Panel.CALIBRATION) {
            workspace.panelProperty().set(Panel.PREDICTION);
        }
    }

    private void fail(String reason) {
        redraws.stop();
        attempt.set(attempt.get().failed(reason));
        workspace.messageProperty().set("Calibration failed");
        workspace.panelProperty().set(Panel.CALIBRATION);
    }
}
