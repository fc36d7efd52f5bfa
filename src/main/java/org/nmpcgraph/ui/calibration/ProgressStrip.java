package org.nmpcgraph.ui.calibration;

import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.nmpcgraph.calibration.Progress;
import org.nmpcgraph.picture.chart.Figures;
import org.nmpcgraph.ui.common.Action;

/** What a running calibration is doing, how far it has come, and the two ways to end it. */
final class ProgressStrip extends HBox {
    ProgressStrip(ObservableValue<Attempt> attempt, Action stop, Action cancel) {
        getStyleClass().add("progress-strip");
        ProgressBar bar = new ProgressBar();
        bar.setMinWidth(180);
        bar.setAccessibleText("Calibration progress");
        bar.progressProperty()
                .bind(attempt.map(now -> now.latest().map(Progress::fraction).orElse(0.0)));
        Label activity = new Label();
        activity.setMaxWidth(Double.MAX_VALUE);
        activity.textProperty().bind(attempt.map(ProgressStrip::describe));
        setHgrow(activity, Priority.ALWAYS);
        Button stopButton = stop.button();
        stopButton.setId("stop");
        Button cancelButton = cancel.button();
        cancelButton.setId("cancel");
        getChildren().addAll(bar, activity, stopButton, cancelButton);
    }

    private static String describe(Attempt attempt) {
        if (attempt.phase() == Attempt.Phase.STOPPING) {
            return "Stopping, and keeping the best so far…";
        }
        return attempt.latest()
                .map(report -> report.activity() + "… error " + Figures.percent(report.totalError()))
                .orElse("Starting…");
    }
}
