package org.nmpcgraph.ui.hypotheses;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.nmpcgraph.evidence.Assessment;
import org.nmpcgraph.evidence.CalibratedModel;
import org.nmpcgraph.files.LastModel;
import org.nmpcgraph.files.json.JsonWriter;
import org.nmpcgraph.picture.table.EffectsTable;
import org.nmpcgraph.picture.table.ErrorsTable;
import org.nmpcgraph.picture.table.LinkEffect;
import org.nmpcgraph.picture.table.RecordsTable;
import org.nmpcgraph.ui.common.Action;
import org.nmpcgraph.ui.common.Banner;
import org.nmpcgraph.ui.common.EmptyState;
import org.nmpcgraph.ui.common.Notes;
import org.nmpcgraph.ui.common.ResultView;
import org.nmpcgraph.ui.document.Document;
import org.nmpcgraph.ui.document.Freshness;
import org.nmpcgraph.ui.document.Workspace;
import org.nmpcgraph.ui.layout.Columns;
import org.nmpcgraph.ui.suggestions.VerdictLead;

/** The latest calibration's verdict, the effect of each link, the errors, and the verdict's further reasons. */
final class VerdictPage extends BorderPane {
    private static final double NARROWEST_COLUMN = 600;

    private final Workspace workspace;
    private final Action calibrate;

    VerdictPage(Workspace workspace, Action calibrate) {
        this.workspace = workspace;
        this.calibrate = calibrate;
        workspace.documentProperty().map(Document::model).subscribe(model -> show());
        workspace.freshnessProperty().subscribe((before, after) -> show());
    }

    private void show() {
        Freshness freshness = workspace.freshness();
        setTop(
                freshness.isOutOfDate()
                        ? Banner.warning("This verdict is out of date: " + freshness.reason(), calibrate)
                        : null);
        setCenter(workspace
                .document()
                .model()
                .map(LastModel::calibrated)
                .map(this::evidence)
                .orElseGet(this::invitation));
    }

    private Node invitation() {
        return new EmptyState(
                Feather.CHECK_CIRCLE,
                "Do the data support this graph?",
                "Calibrate it, and the verdict appears here with its reasons and the effect of each link.",
                calibrate.button());
    }

    private Node evidence(CalibratedModel calibrated) {
        List<LinkEffect> effects = LinkEffect.allOf(calibrated);
        List<String> reasons = calibrated.assessment().reasons();
        Columns parts = new Columns(NARROWEST_COLUMN);
        if (!effects.isEmpty()) {
            parts.getChildren().add(new EffectsView(workspace, effects));
        }
        EffectsTable.ofCategories(calibrated).stream().map(ResultView::new).forEach(parts.getChildren()::add);
        parts.getChildren().add(new ResultView(ErrorsTable.of(calibrated)));
        if (!calibrated.summary().byRecord().isEmpty()) {
            parts.getChildren().add(records(calibrated));
        }
        if (reasons.size() > 1) {
            parts.getChildren()
                    .add(new VBox(
                            6,
                            Notes.paragraph("What else the data show", Styles.TEXT_BOLD),
                            Notes.marked(reasons.subList(1, reasons.size()), Feather.CHEVRON_RIGHT, Styles.ACCENT)));
        }
        VBox page = new VBox(verdict(calibrated.assessment()), parts);
        page.getStyleClass().add("page");
        ScrollPane scroller = new ScrollPane(page);
        scroller.setFitToWidth(true);
        return scroller;
    }

    /** A selected row brings its record into view in the other tabs. */
    private Node records(CalibratedModel calibrated) {
        ResultView table = new ResultView(RecordsTable.of(calibrated));
        table.setId("record-errors");
        table.selectedProperty()
                .subscribe((before, row) -> row.map(calibrated.summary().byRecord()::get)
                        .ifPresent(record -> workspace.recordProperty().set(record.name())));
        return table;
    }

    private Node verdict(Assessment assessment) {
        Label headline = Notes.paragraph(assessment.verdict().sentence(), "headline");
        headline.setGraphic(new FontIcon(
                switch (assessment.verdict()) {
                    case SUPPORTED -> Feather.CHECK_CIRCLE;
                    case WEAK -> Feather.ALERT_TRIANGLE;
                    case REJECTED -> Feather.X_CIRCLE;
                    case UNDETERMINED -> Feather.HELP_CIRCLE;
                }));
        VBox box = new VBox(headline);
        box.getStyleClass().addAll("verdict", JsonWriter.nameOf(assessment.verdict()));
        assessment.reasons().stream().limit(1).map(Notes::paragraph).forEach(box.getChildren()::add);
        if (assessment.verdict().callsForABetterGraph() && workspace.freshness() == Freshness.CURRENT) {
            HBox lead = new HBox(
                    Notes.paragraph("The graph may only lack a part, such as a delay or a hidden store."),
                    VerdictLead.toSuggestions(workspace).button());
            lead.getStyleClass().add("lead");
            box.getChildren().add(lead);
        }
        return box;
    }
}
