package org.nmpcgraph.ui.hypotheses;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.concurrent.Worker;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Banner;

/** Above an analysis' results: its progress while it runs, else why it failed or that it is out of date, else nothing. */
final class AnalysisBar extends BorderPane {
    private final Analysis<?> analysis;
    private final Action start;
    private final String outOfDateText;
    private final ObservableValue<Boolean> outOfDate;

    AnalysisBar(Analysis<?> analysis, Action start, String outOfDateText) {
        this.analysis = analysis;
        this.start = start;
        this.outOfDateText = outOfDateText;
        outOfDate = analysis.outOfDateProperty();
        analysis.runningProperty().subscribe(running -> show());
        analysis.refusalProperty().subscribe(refusal -> show());
        outOfDate.subscribe(stale -> show());
    }

    private void show() {
        Optional<? extends Worker<?>> running = analysis.runningProperty().getValue();
        String refusal = analysis.refusalProperty().getValue();
        if (running.isPresent()) {
            setCenter(progressOf(running.get()));
        } else if (!refusal.isEmpty()) {
            setCenter(Banner.error(refusal));
        } else {
            setCenter(outOfDate.getValue() ? Banner.warning(outOfDateText, start) : null);
        }
    }

    private Node progressOf(Worker<?> worker) {
        ProgressBar bar = new ProgressBar();
        bar.setMinWidth(180);
        bar.setAccessibleText("Progress");
        bar.progressProperty().bind(worker.progressProperty());
        Label activity = new Label();
        activity.setMaxWidth(Double.MAX_VALUE);
        activity.textProperty().bind(worker.messageProperty().concat("…"));
        HBox.setHgrow(activity, Priority.ALWAYS);
        HBox strip = new HBox(
                bar,
                activity,
                new Action("Cancel", analysis::cancel).withIcon(Feather.X).button());
        strip.getStyleClass().add("analysis-progress");
        return strip;
    }
}
