package org.nmpcgraph.ui.calibration;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.nmpcgraph.picture.chart.ErrorChart;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Banner;
import org.nmpcgraph.ui.common.ChartPane;
import org.nmpcgraph.ui.common.EmptyState;
import org.nmpcgraph.ui.common.Notes;
import org.nmpcgraph.ui.common.ProgressStrip;
import org.nmpcgraph.ui.common.Theme;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Freshness;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.layout.FoldingPane;

/** The Calibration tab: the error curves as they come in, and beside them the summary and the options. */
public final class CalibrationPanel extends FoldingPane {
    private final Workspace workspace;
    private final Calibrating calibrating;
    private final Action start;
    private final Node strip;
    private final EmptyState invitation;
    private final ChartPane picture;
    private final VBox summary = new VBox();

    public CalibrationPanel(Workspace workspace, Calibrating calibrating, Action loadData) {
        this.workspace = workspace;
        this.calibrating = calibrating;
        start = calibrating.start();
        picture = new ChartPane(workspace.themeProperty(), "error-chart");
        strip = stripOf(calibrating);
        Node load = loadData.button();
        load.visibleProperty()
                .bind(workspace.dataProperty().map(data -> data.table().isEmpty()));
        load.managedProperty().bind(load.visibleProperty());
        invitation =
                new EmptyState(Feather.ACTIVITY, "Learn the graph’s functions from history", "", load, start.button());
        setId("calibration");
        getStylesheets().add(Theme.stylesheet(CalibrationPanel.class, "calibration.css"));
        setCenter(picture);
        setRight(Notes.sidePanel(summary, new AdvancedOptions(calibrating.optionsProperty())));
        calibrating
                .obstacleProperty()
                .subscribe(obstacle -> invitation.explain(
                        obstacle.isEmpty()
                                ? "The error of the fit is drawn here as it falls, in total and for each measured parameter."
                                : obstacle));
        calibrating.attemptProperty().subscribe(attempt -> show());

        workspace.freshnessProperty().subscribe((before, after) -> show());
        workspace
                .documentProperty()
                .map(Document::model)
                .subscribe(model -> summary.getChildren()
                        .setAll(model.stream()
                                .map(last -> new SummaryView(last.calibrated()))
                                .toList()));

        // The last model's figures would be taken for those of the running calibration.
        summary.visibleProperty().bind(calibrating.attemptProperty().map(attempt -> !attempt.isBusy()));
        summary.managedProperty().bind(summary.visibleProperty());
    }

    /** The error curves, while there are any. */
    public ObservableValue<Optional<ChartPane>> chartProperty() {
        return picture.filledProperty();
    }

    Calibrating calibrating() {
        return calibrating;
    }

    private static Node stripOf(Calibrating calibrating) {
        Button stop = calibrating.stop().button();
        stop.setId("stop");
        Button cancel = calibrating.cancel().button();
        cancel.setId("cancel");
        ObservableValue<CalibrationAttempt> attempt = calibrating.attemptProperty();
        return new ProgressStrip(
                attempt.map(CalibrationAttempt::fraction), attempt.map(CalibrationAttempt::activity), stop, cancel);
    }

    private void show() {
        CalibrationAttempt attempt = calibrating.attemptProperty().getValue();
        picture.setTop(attempt.isBusy() ? strip : mark(workspace.freshness()));
        switch (attempt.phase()) {
            case NOT_BEGUN -> picture.showInstead(invitation);
            case FAILED ->
                picture.showInstead(
                        new EmptyState(Feather.ALERT_CIRCLE, "Calibration failed", attempt.refusal(), start.button()));
            case RUNNING, STOPPING, FINISHED ->
                picture.show(new ChartPane.Drawing(
                        "Calibration error over time",
                        "Calibration error",
                        style -> new ErrorChart(attempt.outputs(), attempt.reports(), style)));
        }
    }

    private @Nullable Node mark(Freshness freshness) {
        return freshness.isOutOfDate()
                ? Banner.warning("The model is out of date: " + freshness.reason(), start)
                : null;
    }
}
