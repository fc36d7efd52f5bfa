package org.nmpcgraph.ui.hypotheses;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.nmpcgraph.evidence.Assessment;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Banner;
import org.nmpcgraph.ui.common.Disclosure;
import org.nmpcgraph.ui.common.EmptyState;
import org.nmpcgraph.ui.common.Notes;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Freshness;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.layout.FoldingPane;
import org.nmpcgraph.ui.suggestions.VerdictLead;

/** The latest calibration's verdict with its reasons, beside the finding for each link. */
final class VerdictPage extends FoldingPane {
    private final Workspace workspace;
    private final Action calibrate;
    private final Node lead;

    VerdictPage(Workspace workspace, Action calibrate) {
        this.workspace = workspace;
        this.calibrate = calibrate;
        lead = new VerdictLead(
                workspace, verdict -> "The graph may only lack a part, such as a delay or a hidden store.");
        workspace.documentProperty().map(Document::model).subscribe(model -> show());
        workspace.freshnessProperty().subscribe((before, after) -> show());
    }

    private void show() {
        Freshness freshness = workspace.freshness();
        Optional<CalibratedModel> model = workspace.document().model().map(LastModel::calibrated);
        setTop(
                freshness.isOutOfDate()
                        ? Banner.warning("This verdict is out of date: " + freshness.reason(), calibrate)
                        : lead);
        Node verdict = model.map(calibrated -> reasons(calibrated.assessment())).orElseGet(this::invitation);
        Optional<Node> findings = model.filter(
                        calibrated -> !calibrated.assessment().links().isEmpty())
                .map(calibrated -> new FindingList(workspace, calibrated));
        // The verdict is short, so the findings get what room there is.
        setCenter(findings.orElse(verdict));
        setLeft(findings.isPresent() ? verdict : null);
    }

    private Node invitation() {
        return new EmptyState(
                Feather.CHECK_CIRCLE,
                "Do the data support this graph?",
                "Calibrate it, and the verdict appears here with its reasons and a finding for each link.",
                calibrate.button());
    }

    private static Node reasons(Assessment assessment) {
        Label headline =
                Notes.paragraph(assessment.verdict().sentence(), "verdict", JsonWriter.nameOf(assessment.verdict()));
        headline.setGraphic(new FontIcon(
                switch (assessment.verdict()) {
                    case SUPPORTED -> Feather.CHECK_CIRCLE;
                    case WEAK -> Feather.ALERT_TRIANGLE;
                    case REJECTED -> Feather.X_CIRCLE;
                    case UNDETERMINED -> Feather.HELP_CIRCLE;
                }));
        VBox column = new VBox(headline);
        column.getStyleClass().add("reasons");
        assessment.reasons().stream()
                .limit(1)
                .forEach(first -> column.getChildren().add(Notes.paragraph(first, "reason")));
        column.getChildren()
                .add(Disclosure.ofReasons()
                        .holding(assessment.reasons().stream().skip(1).toList()));
        ScrollPane scroller = new ScrollPane(column);
        scroller.setFitToWidth(true);
        scroller.getStyleClass().add("verdict-column");
        return scroller;
    }
}
