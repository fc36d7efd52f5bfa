package org.nmpcgraph.ui.hypotheses;

import javafx.beans.value.ObservableValue;
import javafx.scene.layout.BorderPane;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Banner;
import org.nmpcgraph.ui.common.ProgressStrip;

/** Above an analysis' results: its progress while it runs, else why it failed or that it is out of date, else nothing. */
public final class AnalysisBar extends BorderPane {
    private final Analysis<?> analysis;
    private final Action start;
    private final String outOfDateText;
    private final ObservableValue<Boolean> outOfDate;
    private final ProgressStrip progress;

    public AnalysisBar(Analysis<?> analysis, Action start, String outOfDateText) {
        this.analysis = analysis;
        this.start = start;
        this.outOfDateText = outOfDateText;
        outOfDate = analysis.outOfDateProperty();
        progress = analysis.progressStrip();
        analysis.runningProperty().subscribe(running -> show());
        analysis.refusalProperty().subscribe(refusal -> show());
        outOfDate.subscribe(stale -> show());
    }

    private void show() {

        String refusal = analysis.refusalProperty().getValue();
        if (analysis.runningProperty().getValue()) {
            setCenter(progress);
        } else if (!refusal.isEmpty()) {
            setCenter(Banner.error(refusal));
        } else {
            setCenter(outOfDate.getValue() ? Banner.warning(outOfDateText, start) : null);
        }
    }
}
