package org.nmpcgraph.ui;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import org.controlsfx.control.StatusBar;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.document.Workspace;

/** The bottom line: whether the graph is well formed and supported, what was last done, how far a calibration is, and the zoom. */
final class StatusLine extends StatusBar {

    StatusLine(Workspace workspace, ObservableValue<Double> zoom, ObservableValue<Double> progress) {
        progressProperty().bind(progress);
        getStyleClass().add("status-line");
        Label form = new Label();
        form.setMinWidth(USE_PREF_SIZE);
        workspace
                .documentProperty()
                .subscribe(document -> Standing.ofEvidence(workspace).showOn(form));
        textProperty().bind(workspace.messageProperty());
        // An export's remarks may be longer than the line.
        workspace.messageProperty().subscribe(text -> setTooltip(text.isEmpty() ? null : Action.tooltip(text)));
        Label scale = new Label();
        scale.setMinWidth(USE_PREF_SIZE);
        scale.getStyleClass().add(Styles.TEXT_MUTED);
        scale.textProperty().bind(zoom.map(factor -> Math.round(100 * factor) + "%"));
        getLeftItems().add(form);
        getRightItems().add(scale);
    }
}
